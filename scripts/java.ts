// Runs the Java tests, the linters, or the formatter. Further arguments go to Maven.
// Usage: tsx scripts/java.ts test|lint|format
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { java } from "../codegen/targets/java/target.js";
import { QUICK_START } from "../conformance/languages/java.js";
import { formatter, maven } from "./maven.js";
import "./register-precompile.js";
import { toolchain } from "./toolchain.js";

// It needs the hooks that have just been registered.
const { readDomain } = await import("./sources/catalog.js");

const root = resolve(import.meta.dirname, "..");
const RUNTIME = join(root, "runtimes/java");

/** What the tests use, and what could trip the generator. The linters see the code of all. */
const CATALOGS = [
  "runtimes/java/tests/orders.errors.yaml",
  "conformance/cases/catalogs/payments.errors.yaml",
  "conformance/cases/catalogs/suite.errors.yaml",
  "codegen/testing/awkward.errors.yaml",
  "codegen/targets/java/testing/namesakes.errors.yaml",
];

function generate(): void {
  const folder = join(RUNTIME, "tests/src/main/java");
  rmSync(folder, { recursive: true, force: true });
  for (const { path, text } of java
    .inPackage?.("catalogs")
    ?.render(CATALOGS.map((file) => readDomain(join(root, file)))) ?? []) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

function format(...flags: string[]): void {
  const ignore = ["**/{node_modules,target,dist}/**", "**/internal/gen/**", "tests/frozen/**"];
  const list = join(dirname(formatter()), "sources.txt");
  writeFileSync(list, globSync("**/*.java", { cwd: root, ignore }).join("\n"));
  execFileSync("java", [...QUICK_START, "-jar", formatter(), "--skip-reflowing-long-strings", ...flags, `@${list}`], {
    cwd: root,
    stdio: "inherit",
  });
}

const [name = "", ...rest] = process.argv.slice(2);

const tasks = new Map<string, () => void>([
  ["test", () => maven(RUNTIME, "-Ptests", ...rest, "test")],
  ["format", () => format("--replace")],
  [
    "lint",
    () => {
      format("--dry-run", "--set-exit-if-changed");
      // Maven would not compile again what the tests have compiled.
      for (const built of globSync("*/target", { cwd: RUNTIME, onlyDirectories: true, expandDirectories: false }))
        rmSync(join(RUNTIME, built), { recursive: true });
      maven(RUNTIME, "-Ptests,lint", ...rest, "test-compile");
    },
  ],
]);

const task = tasks.get(name);
if (!task) {
  console.error("Usage: tsx scripts/java.ts test|lint|format");
  process.exitCode = 2;
} else if (toolchain("java", `${name} for Java`) && toolchain("maven", `${name} for Java`)) {
  generate();
  try {
    task();
  } catch (error) {
    console.error(`Java: ${name} failed. ${String(error).split("\n")[0]}`);
    process.exitCode = 1;
  }
}
