import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Worker as Thread } from "node:worker_threads";
import { DelayedError, Queue, QueueEvents, Worker } from "bullmq";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { createBoundary } from "../../../runtimes/ts/boundary.js";
import { UnavailableError } from "../../../runtimes/ts/index.js";
import { currentCorrelationId, withCorrelationId } from "../../../runtimes/ts/logging.js";
import { recorder, rejection } from "../../../runtimes/ts/testing/loopback.js";
import { LedgerBrokenError, OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { buildRecipe, loadRecipe } from "./testing/recipes.js";

const redis = toolchain("redis", "the recipe for BullMQ");

const FAILURES = [
  ["declared", OrderNotFoundError, "ORDER_NOT_FOUND"],
  ["internal", LedgerBrokenError, "DATA_LOSS"],
  ["foreign", Error, "DOWNSTREAM_ERROR"],
];

/** The error has its class and its private text, and a boundary in front tells the public only its code. */
function expectRestored(error, type, code) {
  expect(error).toBeInstanceOf(type);
  expect(JSON.stringify([error.message, error.details, error.cause?.message])).toContain("PRIVATE");
  const { description } = createBoundary({ forward: ["orders"], onError() {} }).answer(error);
  expect(description.code).toBe(code);
  expect(JSON.stringify(description)).not.toContain("PRIVATE");
}

const THREAD = `
  import { parentPort } from "node:worker_threads";
  import { LedgerBrokenError, OrderNotFoundError } from "./gen/orders.errors.js";

  serveThread(parentPort, (kind) => {
    if (kind === "id") return currentCorrelationId();
    if (kind === "declared") throw new OrderNotFoundError({ orderId: "42" }, { cause: new Error("PRIVATE") });
    throw kind === "internal" ? new LedgerBrokenError({ ledger: "PRIVATE" }) : new Error("PRIVATE");
  });
`;

describe("a worker thread", async () => {
  const { callThread } = await loadRecipe("threads", "function serveThread");
  const script = await buildRecipe("thread", "function serveThread", THREAD);
  let thread: Thread;
  beforeAll(() => {
    thread = new Thread(script);
  });
  afterAll(() => thread.terminate());

  it("runs under the caller's ID", async () => {
    expect(await withCorrelationId("req-1", () => callThread(thread, "id"))).toBe("req-1");
  });

  it.each(FAILURES)("gives its %s error back", async (kind, type, code) => {
    expectRestored(await rejection(callThread(thread, kind)), type, code);
  });
});

describe.runIf(redis)("a job of BullMQ", async () => {
  const { processor, runJob } = await loadRecipe("bullmq", 'from "bullmq"');
  const connection = { host: "127.0.0.1", port: 0 };
  let queues = 0;

  beforeAll(async () => {
    const probe = createServer().listen(0, connection.host);
    await once(probe, "listening");
    connection.port = probe.address().port;
    await once(probe.close(), "close");
    const server = spawn(redis, ["--bind", connection.host, "--port", `${connection.port}`, "--save", ""]);
    await new Promise((ready, fail) => {
      server.stdout.on("data", (text) => `${text}`.includes("Ready to accept") && ready());
      server.on("close", () => fail(new Error("Redis has ended.")));
    });
    return () => server.kill();
  });

  async function run(work) {
    const name = `orders-${++queues}`;
    const { reports, onError } = recorder();
    const queue = new Queue(name, { connection, defaultJobOptions: { attempts: 3 } });
    const events = new QueueEvents(name, { connection });
    const worker = new Worker(name, processor(work, createBoundary({ audience: "internal", onError })), { connection });
    onTestFinished(() => Promise.all([queue, events, worker].map((it) => it.close())));
    await events.waitUntilReady();
    const outcome = await withCorrelationId("req-1", () => runJob(queue, events, "ship", {})).catch((error) => error);
    return { outcome, reports };
  }

  const raise = {
    declared: new OrderNotFoundError({ orderId: "42" }, { cause: new Error("PRIVATE") }),
    internal: new LedgerBrokenError({ ledger: "PRIVATE" }),
    foreign: new Error("PRIVATE"),
  };

  it("runs under the caller's ID", async () => {
    expect((await run(currentCorrelationId)).outcome).toBe("req-1");
  });

  it.each(FAILURES)("gives its %s error back after one attempt", async (kind, type, code) => {
    const { outcome, reports } = await run(() => Promise.reject(raise[kind]));
    expectRestored(outcome, type, code);
    expect(outcome.correlationId).toBe("req-1");
    expect(reports).toMatchObject([{ path: "ship", correlationId: "req-1" }]);
  });

  it("is tried again where its error is retryable", async () => {
    const { outcome, reports } = await run(() => Promise.reject(new UnavailableError("Busy.")));
    expect(outcome).toBeInstanceOf(UnavailableError);
    expect(reports).toHaveLength(3);
  });

  it("can delay itself", async () => {
    let calls = 0;
    const { outcome, reports } = await run(async (job, token) => {
      if (calls++) return "done";
      await job.moveToDelayed(Date.now() + 10, token);
      throw new DelayedError();
    });
    expect([outcome, reports]).toEqual(["done", []]);
  });
});
