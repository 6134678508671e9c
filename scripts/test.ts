// Runs each part of the tests to its end, or the parts that the arguments name, and fails if any did.
import { spawnSync } from "node:child_process";

const PARTS = new Map([
  ["ts", "vitest run --project ts"],
  ["go", "tsx scripts/go.ts test"],
  ["python", "tsx scripts/python.ts test"],
  ["python-lowest", "tsx scripts/python.ts test-lowest"],
  ["java", "tsx scripts/java.ts test"],
  ["rust", "tsx scripts/rust.ts test"],
  ["command", "vitest run --project command"],
  ["integration", "vitest run --project integration"],
]);

const named = process.argv.slice(2).map((name) => name.toLowerCase());
const unknown = named.find((name) => !PARTS.has(name));
if (unknown !== undefined) {
  console.error(`The tests have no part "${unknown}". The parts are ${[...PARTS.keys()].join(", ")}.`);
  process.exit(2);
}

const results = [...PARTS]
  .filter(([name]) => named.length === 0 || named.includes(name))
  .map(([name, command]) => {
    const start = performance.now();
    const passed = spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
    return { name, passed, seconds: Math.round((performance.now() - start) / 1000) };
  });

console.log();
for (const { name, passed, seconds } of results) console.log(`${passed ? "passed" : "FAILED"}  ${name} (${seconds} s)`);
if (results.some(({ passed }) => !passed)) process.exitCode = 1;
