// Builds dist/: the runtime as ES modules and as CommonJS, one file a module so that it tree-shakes, and the command.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bundleCommand } from "./bundle-command.js";

const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

function compileRuntime(...flags: string[]): void {
  execFileSync(process.execPath, [tsc, "-p", "runtimes/ts", ...flags], { stdio: ["ignore", 2, 2] });
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/cjs", { recursive: true });
compileRuntime("--outDir", "dist/esm");
compileRuntime("--outDir", "dist/cjs", "--module", "commonjs", "--moduleResolution", "bundler");
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
// Unlike a condition in "imports", this field does no harm in a tool that does not know it. Bundlers read only the
// package.json that is nearest to a file.
const browser = {
  "./core/write/inspect.js": "./core/write/inspect.browser.js",
  "./core/write/ready-made.js": "./core/write/ready-made.browser.js",
};
writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects: false, browser })}\n`);
await bundleCommand();
