// Each runtime has a program that does one job: PROGRAM once|repeat ACTION INPUT SIZE. The input is a file to decode, a
// URL to fetch, or the name of an error to build. It prints "MILLISECONDS BYTES" on a line, and then the answer.
// The time is the CPU time of the action alone. The bytes are the peak of the process, or, where the action is
// repeated, what one call takes.
import { execFile, execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { buildRust } from "../../examples/shop/demo/program.js";
import { buildJava } from "../../scripts/java-program.js";
import { devPython } from "../../scripts/python-env.js";
import { toolchain } from "../../scripts/toolchain.js";

const CAPS = ["--cpu=10", `--data=${2 ** 30}`, "--core=0"];

export type Mode = "once" | "repeat";
export type Program = (mode: Mode) => string[];

export interface Measured {
  readonly ms: number;
  readonly bytes: number;
  readonly answer: Buffer;
}

/** For each runtime, what builds its program. It gives nothing where the language is not installed. */
export const BUILDERS: Record<string, (folder: string) => Program | undefined | Promise<Program | undefined>> = {
  TypeScript(folder) {
    const outfile = resolve(folder, "typescript.mjs");
    const entryPoints = [resolve(import.meta.dirname, "typescript.ts")];
    buildSync({ entryPoints, bundle: true, format: "esm", platform: "node", outfile });
    // With a young generation this large, nothing is collected while one call's memory is counted.
    const roomy = ["--min-semi-space-size=64", "--max-semi-space-size=64"];
    return (mode) => [process.execPath, "--expose-gc", ...(mode === "repeat" ? roomy : []), outfile];
  },
  Go(folder) {
    if (!toolchain("go", "the limits in Go")) return undefined;
    const program = resolve(folder, "go");
    execFileSync("go", ["build", "-o", program, "."], { cwd: resolve(import.meta.dirname, "go"), stdio: "inherit" });
    return () => [program];
  },
  Python() {
    if (!toolchain("python", "the limits in Python")) return undefined;
    const command = [devPython(), resolve(import.meta.dirname, "python/main.py")];
    return () => command;
  },
  async Java() {
    if (!toolchain("java", "the limits in Java") || !toolchain("maven", "the limits in Java")) return undefined;
    const classPath = await buildJava(resolve(import.meta.dirname, "java"));
    // The heap is sized by the machine unless it is told, and would then pass the cap.
    return () => ["java", "-XX:+UseSerialGC", "-Xmx768m", "-cp", classPath, "limits.Main"];
  },
  async Rust() {
    if (!toolchain("rust", "the limits in Rust")) return undefined;
    const command = await buildRust("limits", "release");
    return () => [...command];
  },
};

/** Runs a command under the caps. `failure` is the signal or the exit status that it ended with, if not 0. */
export function capped(command: string[]): Promise<{ failure: unknown; stdout: Buffer; stderr: string }> {
  return new Promise((done) => {
    execFile("prlimit", [...CAPS, ...command], { encoding: "buffer", maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      done({ failure: error?.signal ?? error?.code, stdout, stderr: `${stderr}` }),
    );
  });
}

export async function run(program: Program, mode: Mode, action: string, input: string, size = 0): Promise<Measured> {
  const { failure, stdout, stderr } = await capped([...program(mode), mode, action, input, `${size}`]);
  if (failure) throw new Error(`it hit a cap or crashed (${failure}): ${stderr.slice(0, 600)}`);
  const end = stdout.indexOf("\n");
  const [ms = Number.NaN, bytes = Number.NaN] = `${stdout.subarray(0, end)}`.split(" ").map(Number);
  return { ms, bytes, answer: stdout.subarray(end + 1) };
}
