import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { pythonIn } from "../conformance/languages/python-venv.js";
import { toolchain } from "./toolchain.js";

const ROOT = resolve(import.meta.dirname, "..");
const RUNTIME = join(ROOT, "runtimes/python");

// Code from protoc runs on no protobuf library older than that protoc, so a new one would force users to upgrade.
export const PROTOC = "grpcio-tools==1.66.2";

/** The interpreter of a virtualenv under .cache/ that holds what `pip install` makes of these arguments. */
export function cachedPython(name: string, install: readonly string[]): string {
  const hash = createHash("sha256").update(install.join("\n")).digest("hex").slice(0, 12);
  const folder = join(ROOT, ".cache", `${name}-${hash}`);
  if (existsSync(pythonIn(folder))) return pythonIn(folder);

  const system = toolchain("python", "Python's development packages");
  if (!system) throw new Error("Python 3.11 or later is needed.");
  process.stderr.write(`Installing Python packages into ${relative(ROOT, folder)}\n`);
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  // Runs at the same time each build their own, and the first to finish is kept.
  const draft = mkdtempSync(`${folder}-`);
  try {
    const run = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: "utf8" }).trim();
    run(system, "-m", "venv", draft);
    run(pythonIn(draft), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile", ...install);
    const packages = run(pythonIn(draft), "-c", "import sysconfig; print(sysconfig.get_path('purelib'))");
    writeFileSync(join(packages, "errwire.pth"), `${relative(packages, RUNTIME)}\n`);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(pythonIn(folder))) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return pythonIn(folder);
}

const pinsIn = (file: string): string[] =>
  readFileSync(join(RUNTIME, "tests", file), "utf8")
    .trim()
    .split(/\r?\n/);

/** An interpreter with the pinned development packages, and the runtime from source. Run tools with `-m`. */
export function devPython(): string {
  return cachedPython("python", pinsIn("requirements.txt"));
}

/** The same with the lowest version of each package that an adapter supports, and with only what tests of those need. */
export function lowestPython(): string {
  const nameOf = (pin: string) => pin.slice(0, pin.indexOf("=="));
  const lowest = pinsIn("requirements-lowest.txt");
  const others = pinsIn("requirements.txt").filter(
    (pin) => !/^(atheris|mypy|ruff|types-|pip-services)/.test(pin) && !lowest.map(nameOf).includes(nameOf(pin)),
  );
  return cachedPython("python-lowest", [...lowest, ...others]);
}
