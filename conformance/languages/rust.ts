import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { count } from "../../catalog/text/printable.js";
import { packagePath, readShipped } from "../../codegen/package-path.js";
import { stringLiteral } from "../../codegen/targets/rust/syntax.js";
import { rust as target } from "../../codegen/targets/rust/target.js";
import type { GeneratedFile } from "../../codegen/targets/target.js";
import { type Language, MissingToolchainError } from "./language.js";
import { listing } from "./rust-listing.js";

const NEEDS_RUST =
  "Rust 1.88 or later was not found on the PATH. Install it from https://rustup.rs, or leave rust out of --target.";

const [RUNTIME, TESTEE] = ["runtimes/rust", "conformance/testees/rust"];

async function writeAll(folder: string, files: readonly GeneratedFile[]): Promise<void> {
  for (const { path, text } of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

/**
 * Cargo tells a change by a file's time, and npm gives every file of every version the same. So the runtime and the
 * testee are built from a copy that is named for its content.
 */
async function cachedSources(cache: string): Promise<string> {
  const paths = globSync(`{${RUNTIME},${TESTEE}}/{Cargo.toml,src/**/*.rs}`, { cwd: packagePath() }).sort();
  const files = paths.map((path) => ({ path, text: readShipped(path) }));
  const folder = join(
    cache,
    `sources-${createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16)}`,
  );
  if (existsSync(folder)) return folder;
  await mkdir(cache, { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  await writeAll(draft, files);
  await rename(draft, folder).catch(async (error: unknown) => {
    await rm(draft, { recursive: true });
    // Another run was first.
    if (!existsSync(folder)) throw error;
  });
  return folder;
}

function cargo(folder: string, cache: string, ...args: string[]): Promise<void> {
  // What steers the user's own builds would give a program that cannot run here, or fail on a newer compiler's warning.
  const own = { CARGO_TARGET_DIR: join(cache, "target"), CARGO_BUILD_TARGET: undefined, RUSTFLAGS: undefined };
  const options = { cwd: folder, env: { ...process.env, ...own }, maxBuffer: 2 ** 26 };
  return new Promise((done, fail) => {
    execFile("cargo", [...args, "--quiet"], options, (error, _, stderr) => {
      if (!error) done();
      else if (error.code === "ENOENT") fail(new MissingToolchainError(NEEDS_RUST));
      else if (/requires rustc|edition2024|`2024` edition|rustup (could not|default)/.test(stderr))
        fail(new MissingToolchainError(`${NEEDS_RUST}\n${stderr}`));
      else fail(new Error(`cargo ${args[0]} failed:\n${stderr.trim() || error.message}`));
    });
  });
}

function manifest(name: string, sources: string): string {
  return `[package]
name = "${name}"
edition = "2024"

[dependencies]
errwire = { path = ${stringLiteral(join(sources, RUNTIME))} }
errwire-testee = { path = ${stringLiteral(join(sources, TESTEE))} }

[profile.dev]
debug = false
incremental = false

[workspace]
`;
}

export const rust: Language = {
  name: "rust",
  async prepare({ domains, folder, cache, progress }) {
    const isFirst = !existsSync(join(cache, "target"));
    // Runs share what is compiled, so each program has a name of its own.
    const name = basename(folder).toLowerCase();
    await writeAll(folder, [
      { path: "Cargo.toml", text: manifest(name, await cachedSources(cache)) },
      { path: "Cargo.lock", text: readShipped("Cargo.lock") },
      { path: "src/main.rs", text: listing(domains) },
      ...target.render(domains).map(({ path, text }) => ({ path: join("src/errors", path), text })),
    ]);
    const errors = count(domains.flatMap(({ entries }) => entries).length, "error");
    progress(
      isFirst ? `fetching serde and compiling ${errors}, which is slowest the first time` : `compiling ${errors}`,
    );
    const started = Date.now();
    const ticks = setInterval(
      () => progress(`still compiling, after ${Math.round((Date.now() - started) / 1000)} s`),
      20_000,
    );
    await cargo(folder, cache, "build").finally(() => clearInterval(ticks));
    const file = process.platform === "win32" ? `${name}.exe` : name;
    await copyFile(join(cache, "target/debug", file), join(folder, file));
    await cargo(folder, cache, "clean", "--package", name);
    return { program: join(folder, file), args: [] };
  },
};
