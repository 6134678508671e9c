// Runs the tests or the linters on all Rust of the project.
// Usage: tsx scripts/rust.ts test|lint
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { rustRuntime } from "../codegen/targets/rust/runtime.js";
import { toolchain } from "./toolchain.js";

const clippy = (...selection: string[]) => ["clippy", "--locked", "--quiet", ...selection, "--", "-D", "warnings"];

const tasks = new Map([
  ["test", [["test", "--locked", "--quiet", "--workspace"]]],
  [
    "lint",
    [
      ["fmt", "--all", "--check"],
      // The workspace turns every feature on. Users have none, or a few.
      clippy("--workspace", "--all-targets"),
      ...["", ...rustRuntime.parts()].map((feature) => clippy("--package", "errwire", `--features=${feature}`)),
    ],
  ],
]);

const [name = ""] = process.argv.slice(2);
const commands = tasks.get(name);
if (!commands) {
  console.error("Usage: tsx scripts/rust.ts test|lint");
  process.exitCode = 2;
} else if (toolchain("rust", `${name} for Rust`)) {
  for (const args of commands) {
    if (spawnSync("cargo", args, { cwd: resolve(import.meta.dirname, ".."), stdio: "inherit" }).status === 0) continue;
    console.error(`"cargo ${args.join(" ")}" failed.`);
    process.exitCode = 1;
  }
}
