// Tests or checks the Python in the repository.
// Usage: tsx scripts/python.ts test [PYTEST_ARGUMENT...] | test-lowest | lint
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { devPython, lowestPython } from "./python-env.js";
import { toolchain } from "./toolchain.js";

const TESTS = "runtimes/python/tests";
/** The tests that use a package whose lowest version differs. */
const OF_ADAPTERS =
  "{twins,test_{cancellation,django,fastapi,framework_exceptions,frameworks,garbage,grpc,http_boundary,values}.py}";

function runWith(python: string, ...args: string[]): void {
  // The packages are installed as source, and the tests start many interpreters that would each compile them anew.
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: "", PYTHONPYCACHEPREFIX: resolve(".cache/pycache") };
  if (spawnSync(python, ["-m", ...args], { stdio: "inherit", env }).status !== 0) process.exitCode = 1;
}

function pytest(python: string, ...args: string[]): void {
  const leftOut = toolchain("redis", "the tests of Celery") ? [] : ["--ignore", `${TESTS}/twins/test_celery.py`];
  runWith(python, "pytest", "-q", ...leftOut, ...args, ...rest);
}

const run = (...args: string[]): void => runWith(devPython(), ...args);

function testLowest(): void {
  const paths = globSync(`${TESTS}/${OF_ADAPTERS}`, { onlyFiles: false, expandDirectories: false }).sort();
  pytest(lowestPython(), "--ignore", `${TESTS}/twins/test_release_1.py`, ...paths);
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
const TASKS = new Map([
  ["test", { needs: "the Python runtime's tests", start: () => pytest(devPython(), TESTS) }],
  ["test-lowest", { needs: "the Python adapters' tests with the lowest versions", start: testLowest }],
  ["lint", { needs: "the checks of Python code", start: lint }],
]);
const chosen = TASKS.get(task ?? "");
if (!chosen) throw new Error("Usage: tsx scripts/python.ts test | test-lowest | lint");
if (toolchain("python", chosen.needs)) chosen.start();
