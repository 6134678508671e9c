// Runs the tests of all three languages, each to its end, and fails if any did.
import { spawnSync } from "node:child_process";

const SUITES = {
  TypeScript: "vitest run",
  Go: "tsx scripts/go.ts test",
  Python: "tsx scripts/python.ts test",
  "Python, with the lowest versions": "tsx scripts/python.ts test-lowest",
};

const failed = Object.entries(SUITES).filter(
  ([, command]) => spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0,
);
if (failed.length > 0) {
  console.error(`\nTests failed in: ${failed.map(([name]) => name).join(", ")}`);
  process.exitCode = 1;
}
