// Loads a failing Fastify route on the loopback, and prints the requests a second of each round as JSON.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import autocannon from "autocannon";

// Many short rounds, so that a busy moment slows both subjects alike.
const ROUNDS = 21;
const REQUESTS = 8000;

/** Each subject has a process of its own, since async context slows every promise of the process that uses it. */
async function start(name: string) {
  const server = fork(new URL("fastify-server.ts", import.meta.url), [name]);
  const [origin] = await once(server, "message", { signal: AbortSignal.timeout(60_000) });
  const url = `${origin}/orders/ord-20260131-0042`;
  const response = await fetch(url);
  assert.equal((await response.json()).code, "ORDER_NOT_FOUND");
  assert.equal(response.headers.has("x-error-code"), name === "errwire");
  return { name, server, url, rates: [] as number[] };
}

async function requestsPerSecond(url: string): Promise<number> {
  const begin = performance.now();
  // autocannon ends a run only when it takes a sample, which by default is once a second.
  const result = await autocannon({ url, connections: 32, amount: REQUESTS, sampleInt: 10, bailout: 1 });
  assert.equal(result["4xx"], REQUESTS);
  return Math.round((1000 * REQUESTS) / (performance.now() - begin));
}

const subjects = [await start("errwire"), await start("Fastify")];
for (const { url } of [...subjects, ...subjects]) await requestsPerSecond(url);
for (let round = 0; round < ROUNDS; round++) {
  for (const { url, rates } of round % 2 ? subjects : subjects.toReversed()) rates.push(await requestsPerSecond(url));
}
for (const { server } of subjects) server.disconnect();
console.log(JSON.stringify(Object.fromEntries(subjects.map(({ name, rates }) => [name, rates]))));
