// The rows of the Java runtime: round trips under JMH, and a healthy request in Spring Boot.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import autocannon from "autocannon";
import { launch, lineReader, stop } from "../examples/shop/demo/program.js";
import { buildJava } from "../scripts/java-program.js";
import type { Rounds } from "./measure.js";
import { cost, lead, type Row, requestRow } from "./rows.js";

const ROUNDS = 11;
/** The JIT compiler's own CPU time would count, so it must have finished. */
const WARM_UP = 12;
const REQUESTS = 20_000;

async function start(classPath: string, name: string) {
  const options = ["-XX:+UseSerialGC", "-cp", classPath, "bench.Server", `--errwire.enabled=${name === "errwire"}`];
  const server = launch(["java", ...options], { stdio: ["pipe", "pipe", "inherit"] });
  const nextLine = lineReader(`The service with ${name}`, server);
  const url = `${await nextLine()}/healthy`;
  assert((await fetch(url)).headers.has("x-request-id"));

  async function cpuMicroseconds(): Promise<number> {
    server.stdin?.write("\n");
    return Number(await nextLine());
  }

  async function round(): Promise<number> {
    const before = await cpuMicroseconds();
    const result = await autocannon({ url, connections: 32, amount: REQUESTS, sampleInt: 10, bailout: 1 });
    assert.equal(result["2xx"], REQUESTS);
    return Math.round((1e6 * REQUESTS) / ((await cpuMicroseconds()) - before));
  }
  return { name, server, round, rates: [] as number[] };
}

async function requests(classPath: string): Promise<Rounds> {
  const subjects = await Promise.all(["errwire", "baseline"].map((name) => start(classPath, name)));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    await Promise.all(subjects.map(async (subject) => subject.rates.push(await subject.round())));
  }
  await Promise.all(subjects.map(({ server }) => stop(server)));
  return Object.fromEntries(subjects.map(({ name, rates }) => [name, rates.slice(WARM_UP)]));
}

export async function measureJava(): Promise<{ rows: Row[]; roundTrips: Rounds; version: string }> {
  const classPath = await buildJava(join(import.meta.dirname, "java"));
  const java = (...args: string[]) => execFileSync("java", args, { encoding: "utf8" });
  const roundTrips: Rounds = JSON.parse(java("-cp", classPath, "bench.RoundTrips"));
  const rows = [
    cost("Java round trip, to Jackson on a plain record", roundTrips, "floor", 1),
    lead("The same", roundTrips, "Pip.Services", 1),
    lead("The same", roundTrips, "zalando/problem", 1),
    requestRow("Spring Boot/healthy", await requests(classPath)),
  ];
  return { rows, roundTrips, version: `Java ${/\d[\d.]*/.exec(java("--version"))?.[0]}` };
}
