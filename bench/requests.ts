// Loads a service with errwire and one without at once, and prints the requests per CPU second of each round as JSON.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import autocannon from "autocannon";
import { buildSync } from "esbuild";
import type { Rounds } from "./measure.js";

const ROUNDS = 11;
const WARM_UP = 3;
const REQUESTS = 6000;
const ALL = ["Express", "Fastify", "Hono", "Fetch", "node:http"]
  .map((name) => `${name}/healthy`)
  .concat("Fastify/failing");

// Compiled first, since tsx would wrap each function.
const outfile = ".cache/bench-request-server.mjs";
buildSync({
  entryPoints: ["bench/request-server.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  outfile,
});

async function start(framework: string, route: string, name: string) {
  const server = fork(outfile, [framework, name], { execArgv: [] });
  const reply = async () => (await once(server, "message", { signal: AbortSignal.timeout(60_000) }))[0];
  const url = `${await reply()}/${route}`;
  assert((await fetch(url)).headers.has("x-request-id"));
  const cpuMicroseconds = (): Promise<number> => (server.send("cpu") ? reply() : Promise.reject());

  async function round(): Promise<number> {
    const before = await cpuMicroseconds();
    // autocannon ends a run only when it takes a sample, which by default is once a second.
    const result = await autocannon({ url, connections: 32, amount: REQUESTS, sampleInt: 10, bailout: 1 });
    assert.equal(result[route === "healthy" ? "2xx" : "4xx"], REQUESTS);
    return Math.round((1e6 * REQUESTS) / ((await cpuMicroseconds()) - before));
  }
  return { name, server, round, rates: [] as number[] };
}

async function compare(measure: string): Promise<Rounds> {
  const [framework = "", route = ""] = measure.split("/");
  const subjects = await Promise.all(["errwire", "baseline"].map((name) => start(framework, route, name)));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const inTurn = round % 2 ? subjects : subjects.toReversed();
    await Promise.all(inTurn.map(async (subject) => subject.rates.push(await subject.round())));
  }
  for (const { server } of subjects) server.disconnect();
  return Object.fromEntries(subjects.map(({ name, rates }) => [name, rates.slice(WARM_UP)]));
}

const results: Record<string, Rounds> = {};
for (const measure of process.argv.length > 2 ? process.argv.slice(2) : ALL) results[measure] = await compare(measure);
console.log(JSON.stringify(results));
