import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

export const ROOT = resolve(import.meta.dirname, "../../..");

export type Command = readonly [program: string, ...args: string[]];

const running = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of running) child.kill();
});

/** A signal ends Node without its `exit` event, which would leave the children behind. */
export function stopChildrenOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Starts a program that ends with this process at the latest. */
export function launch([program, ...args]: Command, options: SpawnOptions): ChildProcess {
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options.env } });
  running.add(child);
  return child.once("close", () => running.delete(child));
}

export async function stop(child: ChildProcess): Promise<void> {
  if (running.has(child) && child.kill()) await once(child, "close");
}

/** Runs a program to its end, with its output shown. */
export async function run(command: Command, options: SpawnOptions): Promise<void> {
  const [status] = await once(launch(command, { stdio: "inherit", ...options }), "close");
  if (status !== 0) throw new Error(`This failed: ${command.join(" ")}`);
}

/** Gives a function that waits for the next line that the program prints. */
export function lineReader(name: string, { stdout }: ChildProcess): () => Promise<string> {
  const lines = stdout ? createInterface({ input: stdout })[Symbol.asyncIterator]() : undefined;
  return async () => {
    const line = await lines?.next();
    if (!line || line.done) throw new Error(`${name} ended before its time.`);
    return line.value;
  };
}

export const typescript = (file: string): Command => [process.execPath, "--import", "tsx", file];

/** Builds a Go module into .cache/. The flags are those of `errwire verify`, so that both share compiled packages. */
export async function buildGo(name: string, cwd: string): Promise<Command> {
  const program = join(ROOT, ".cache/bin", process.platform === "win32" ? `${name}.exe` : name);
  const env = { CGO_ENABLED: "0", GOWORK: "off" };
  await run(["go", "build", "-trimpath", "-buildvcs=false", "-o", program, "."], { cwd, env });
  return [program];
}

/** Builds a program of the Rust workspace. With all its members chosen, each gets the same compiled dependencies. */
export async function buildRust(name: string, profile: "debug" | "release" = "debug"): Promise<Command> {
  const env = { CARGO_TARGET_DIR: join(ROOT, ".cache/rust") };
  const flags = ["--locked", "--quiet", "--workspace", ...(profile === "release" ? ["--release"] : [])];
  await run(["cargo", "build", ...flags, "--bin", name], { cwd: ROOT, env });
  return [join(env.CARGO_TARGET_DIR, profile, process.platform === "win32" ? `${name}.exe` : name)];
}
