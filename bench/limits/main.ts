// Gives each runtime and the command input past the limits, each job in a process with capped memory and CPU time, and
// prints the worst job of each row. It needs Linux, prlimit, GNU time and `npm run build`.
// Usage: tsx bench/limits/main.ts [--column PATTERN] [--row PATTERN]
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { BODY, hardCases, type Job } from "./cases.js";
import { CATALOGS, refuse } from "./command.js";
import { GROWING, growth } from "./growth.js";
import { BUILDERS, type Measured, type Program, run } from "./program.js";

// The aim is one second, and ten times. These leave room for a busy machine and for caches; a square would be 100.
const MOST_MS = 2000;
const MOST_GROWTH = 30;

const { values } = parseArgs({ options: { column: { type: "string" }, row: { type: "string" } } });
const chosen = <T>(all: Record<string, T>, pattern = "") =>
  Object.entries(all).filter(([name]) => new RegExp(pattern, "i").test(name));

function fail(what: string, why: unknown): string {
  console.error(`FAILED ${what}: ${why}`);
  process.exitCode = 1;
  return "failed";
}

function cost(measured: Measured[]): string {
  const most = (key: "ms" | "bytes") => Math.max(...measured.map((one) => one[key]));
  return `${Math.ceil(most("ms"))} ms, ${Math.round(most("bytes") / 2 ** 20)} MiB`;
}

async function hardCell(jobs: Job[], program: Program, column: string): Promise<string> {
  const all: Measured[] = [];
  for (const { action, input, size, accepts } of jobs) {
    const what = `${column} ${action} ${input}`;
    try {
      const measured = await run(program, "once", action, input, size);
      console.error(`${what}: ${cost([measured])}`);
      if (!accepts(measured.answer))
        throw new Error(`it answered ${JSON.stringify(`${measured.answer}`.slice(0, 200))}`);
      if (measured.ms > MOST_MS) fail(what, `it took more than ${MOST_MS} ms`);
      all.push(measured);
    } catch (error) {
      fail(what, error);
    }
  }
  return all.length < jobs.length ? "failed" : cost(all);
}

async function growthCell([shape, size]: [string, number], program: Program, column: string): Promise<string> {
  const ratios = await growth(program, shape, size, folder);
  for (const { action, time, memory } of ratios) {
    const what = `${column} ${action} ${shape}`;
    console.error(`${what}: ${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`);
    if (!(Math.max(time, memory) <= MOST_GROWTH)) fail(what, "it grows faster than its input");
  }
  const most = (key: "time" | "memory") => Math.round(Math.max(...ratios.map((ratio) => ratio[key])));
  return `${most("time")} ×, ${most("memory")} ×`;
}

async function table<Row, Column>(
  title: string,
  rows: Record<string, Row>,
  columns: [string, Column][],
  cell: (row: Row, column: Column, name: string) => Promise<string>,
): Promise<void> {
  const lines = [[title, ...columns.map(([name]) => name)], Array(columns.length + 1).fill("---")];
  for (const [label, row] of columns.length ? chosen(rows, values.row) : []) {
    const line = [label];
    for (const [name, column] of columns) {
      line.push(await cell(row, column, name).catch((error) => fail(`${name}, ${label}`, error)));
    }
    lines.push(line);
  }
  if (lines.length > 2) console.log(lines.map((line) => `| ${line.join(" | ")} |\n`).join(""));
}

const folder = mkdtempSync(join(tmpdir(), "errwire-limits-"));
// The length is not announced, so the client has to count.
const server = createServer((_, response) => {
  response.writeHead(500, { "content-type": "application/json", "transfer-encoding": "chunked" }).end(BODY);
});
try {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === "object" && address?.port}/`;
  const programs: [string, Program][] = [];
  for (const [name, build] of chosen(BUILDERS, values.column)) {
    const program = await build(folder);
    if (program) programs.push([name, program]);
  }
  await table("CPU time, peak memory", hardCases(folder, url), programs, hardCell);
  await table("CPU time, peak memory", CATALOGS, chosen({ Command: folder }, values.column), async (catalog) =>
    cost([await refuse(catalog, folder)]),
  );
  await table("Ten times the input: time, memory", GROWING, programs, growthCell);
} finally {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
}
