// Loads a service with errwire and one without at once, and gives the requests per CPU second of each round.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import autocannon from "autocannon";
import type { Rounds } from "./measure.js";

const ROUNDS = 11;

/** A server in a process of its own, with the routes /healthy and /failing. */
export interface Server {
  readonly origin: string;
  cpuMicroseconds(): Promise<number>;
  stop(): void;
}

/** Starts a program that prints its URL, then its CPU time for each line that it reads, and ends with its input. */
export async function startProgram(program: string, args: string[]): Promise<Server> {
  const child = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function reply(): Promise<string> {
    const { value, done } = await lines.next();
    if (done) throw new Error(`${program} ${args.join(" ")} has ended.`);
    return value;
  }
  return {
    origin: await reply(),
    cpuMicroseconds() {
      child.stdin.write("\n");
      return reply().then(Number);
    },
    stop: () => child.stdin.end(),
  };
}

async function round(server: Server, route: string, requests: number): Promise<number> {
  const before = await server.cpuMicroseconds();
  const url = `${server.origin}/${route}`;
  // autocannon ends a run only when it takes a sample, which by default is once a second.
  const result = await autocannon({ url, connections: 32, amount: requests, sampleInt: 10, bailout: 1 });
  assert.equal(result[route === "healthy" ? "2xx" : "4xx"], requests);
  return Math.round((1e6 * requests) / ((await server.cpuMicroseconds()) - before));
}

/** Gets the framework, and "errwire" or "baseline". */
type Start = (framework: string, subject: string) => Promise<Server>;

interface Load {
  /** In each round. */
  readonly requests?: number;
  /** How many rounds come first, and do not count. */
  readonly warmUp?: number;
}

/** `measure` is "framework/route". */
async function compare(measure: string, start: Start, { requests = 6000, warmUp = 3 }: Load): Promise<Rounds> {
  const [framework = "", route = ""] = measure.split(/\/(?=\w+$)/);
  const subjects = await Promise.all(
    ["errwire", "baseline"].map(async (name) => ({
      name,
      server: await start(framework, name),
      rates: [] as number[],
    })),
  );
  for (const { server } of subjects) assert((await fetch(`${server.origin}/${route}`)).headers.has("x-request-id"));
  for (let count = 0; count < warmUp + ROUNDS; count++) {
    const inTurn = count % 2 ? subjects : subjects.toReversed();
    await Promise.all(inTurn.map(async ({ server, rates }) => rates.push(await round(server, route, requests))));
  }
  for (const { server } of subjects) server.stop();
  return Object.fromEntries(subjects.map(({ name, rates }) => [name, rates.slice(warmUp)]));
}

/** Prints the rounds of the measures that the command line names, or of all, as JSON. */
export async function printComparisons(all: string[], start: Start, load: Load = {}): Promise<void> {
  const results: Record<string, Rounds> = {};
  for (const measure of process.argv.length > 2 ? process.argv.slice(2) : all) {
    results[measure] = await compare(measure, start, load);
  }
  console.log(JSON.stringify(results));
}
