// Runs the tests or the linters in every Go module of the project.
// Usage: tsx scripts/go.ts test|lint
import { spawnSync } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { STATICCHECK } from "./staticcheck.js";
import { toolchain } from "./toolchain.js";

const root = resolve(import.meta.dirname, "..");

// An adapter's own module requires the lowest version of its framework. The twins require the newest, so the adapters'
// tests run there again.
const TWINS = "tests/twins/go";
const ADAPTERS = ["grpc", "gin", "echo", "gateway", "connect"].map((name) => `errwire/errwire${name}`);

function run(module: string, program: string, ...args: string[]): boolean {
  // gofmt lists the files that it would change, and succeeds all the same.
  const lists = program === "gofmt";
  const { status, stdout, error } = spawnSync(program, args, {
    cwd: join(root, module),
    stdio: ["ignore", lists ? "pipe" : "inherit", "inherit"],
    encoding: "utf8",
  });
  if (status === 0 && !stdout) return true;
  console.error(`${module}: "${program} ${args.join(" ")}" failed.\n${error?.message ?? stdout ?? ""}`);
  return false;
}

const tasks = new Map<string, (module: string) => boolean[]>([
  ["test", (module) => [run(module, "go", "test", "-race", "./...", ...(module === TWINS ? ADAPTERS : []))]],
  [
    "lint",
    (module) => [
      run(module, "gofmt", "-l", "."),
      run(module, "go", "vet", "./..."),
      run(module, "go", "run", STATICCHECK, "./..."),
    ],
  ],
]);

const [name = ""] = process.argv.slice(2);
const task = tasks.get(name);
if (!task) {
  console.error("Usage: tsx scripts/go.ts test|lint");
  process.exitCode = 2;
} else if (toolchain("go", `${name} for Go`)) {
  const modules = globSync("**/go.mod", { cwd: root, ignore: ["**/node_modules/**", "dist/**"] }).map(dirname);
  if (modules.sort().flatMap(task).includes(false)) process.exitCode = 1;
}
