import { execFile } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");

/** The path of one of the project's development tools. */
export const tool = (name: string): string => join(ROOT, "node_modules/.bin", name);

/** Runs a program to its end, and gives what it printed. A failure holds all its output. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  // What npm tells its scripts would steer an npm that runs in another project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^npm_(package|lifecycle|config_local)/.test(key)),
  );
  return new Promise((done, fail) => {
    execFile(
      program,
      args,
      { cwd, env: { ...env, NO_COLOR: "1", FORCE_COLOR: undefined }, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) =>
        error ? fail(new Error(`${program} ${args.join(" ")} failed:\n${stdout}\n${stderr}`)) : done(stdout),
    );
  });
}

export function emptyFolder(): string {
  return mkdtempSync(join(tmpdir(), "errwire user "));
}

/** Packs the checkout as it is built. Scripts are off, since `prepare` would rebuild dist/ under the other tests. */
export async function pack(folder: string): Promise<string> {
  const [{ filename }] = JSON.parse(
    await run(ROOT, "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", folder),
  );
  return join(folder, filename);
}

/** Installs into a folder outside the checkout, as a user would. */
export async function install(folder: string, ...packages: string[]): Promise<void> {
  writeFileSync(join(folder, "package.json"), '{ "name": "user", "private": true, "type": "module" }\n');
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}
