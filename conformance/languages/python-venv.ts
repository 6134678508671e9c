import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { MissingToolchainError, type Preparation } from "./language.js";

const run = promisify(execFile);

const PROTOBUF = "protobuf>=5.27.2";

// The path is part of the name, since a virtualenv only works with the interpreter that made it.
const PROBE = `import sys, zlib
assert sys.version_info >= (3, 11)
print("%d.%d-%08x" % (*sys.version_info[:2], zlib.crc32(ascii(sys.base_prefix).encode())))`;

export function pythonIn(virtualenv: string): string {
  return join(virtualenv, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
}

async function findPython(): Promise<{ program: string; name: string }> {
  for (const program of ["python3", "python", "py"]) {
    const found = await run(program, ["-I", "-c", PROBE]).catch(() => undefined);
    if (found) return { program, name: found.stdout.trim() };
  }
  throw new MissingToolchainError(
    "Python 3.11 or later was not found on the PATH. Install it from https://www.python.org/downloads/, or leave python out of --target.",
  );
}

/** An interpreter that has the protobuf library, which is installed into the cache on first use. */
export async function pythonWithProtobuf({ cache, progress }: Preparation): Promise<string> {
  const { program, name } = await findPython();
  const folder = join(cache, `venv-${name}`);
  if (existsSync(pythonIn(folder))) return pythonIn(folder);

  progress("installing protobuf into errwire's cache, once");
  await mkdir(cache, { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await run(program, ["-m", "venv", draft]);
    await run(pythonIn(draft), ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", PROTOBUF]);
    await rename(draft, folder);
  } catch (error) {
    // Another run may have been the first to finish.
    if (!existsSync(pythonIn(folder))) {
      const why = error instanceof Error ? `${error.message}${"stdout" in error ? error.stdout : ""}`.trim() : error;
      throw new MissingToolchainError(`Python needs its venv module, and pip needs to reach ${PROTOBUF}. ${why}`);
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return pythonIn(folder);
}
