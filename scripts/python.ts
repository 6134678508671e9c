// Tests or checks the Python in the repository.
// Usage: tsx scripts/python.ts test [PYTEST_ARGUMENT...] | lint
import { spawnSync } from "node:child_process";
import { globSync } from "tinyglobby";
import { devPython } from "./python-env.js";
import { toolchain } from "./toolchain.js";

function run(...args: string[]): void {
  if (spawnSync(devPython(), ["-m", ...args], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

function lint(): void {
  run("ruff", "check", ".");
  run("ruff", "format", "--check", ".");
  // Each program is checked by itself, since two may have a module of one name.
  const programs = ["runtimes/python/errwire", "conformance/testees/python", "bench/python", "bench/limits/python"];
  programs.push(...globSync("{examples,runtimes/python/tests}/**/*_errors.py", { ignore: ["**/node_modules"] }));
  for (const path of programs) run("mypy", "--config-file", "runtimes/python/pyproject.toml", "--strict", path);
}

const [task, ...rest] = process.argv.slice(2);
if (task !== "test" && task !== "lint") throw new Error("Usage: tsx scripts/python.ts test | lint");
if (toolchain("python", task === "test" ? "the Python runtime's tests" : "the checks of Python code")) {
  if (task === "test") run("pytest", "-q", "runtimes/python/tests", ...rest);
  else lint();
}
