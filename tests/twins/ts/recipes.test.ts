import { PassThrough } from "node:stream";
import { EventSource } from "eventsource";
import Koa from "koa";
import { describe, expect, it } from "vitest";
import winston from "winston";
import { createBoundary } from "../../../runtimes/ts/boundary.js";
import { fromResponse, wrapFetch } from "../../../runtimes/ts/http.js";
import { UnavailableError } from "../../../runtimes/ts/index.js";
import { withCorrelationId } from "../../../runtimes/ts/logging.js";
import { boundary } from "../../../runtimes/ts/node.js";
import { closedPort, recorder, rejection, serve } from "../../../runtimes/ts/testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";
import { holdToScenarios } from "../../../runtimes/ts/testing/scenarios.js";
import { overHttp } from "../../../runtimes/ts/testing/subjects.js";
import { loadRecipe } from "./testing/recipes.js";

const notFound = new OrderNotFoundError({ orderId: "42" }, { cause: new Error("PRIVATE") });
const busy = new UnavailableError("Busy.", { retryAfterMs: 1000 });

/** Fails with each of the errors in turn, and then succeeds. */
async function failing(...errors) {
  const times = [];
  const handler = (_, response) => {
    if (times.push(Date.now()) <= errors.length) throw errors[times.length - 1];
    response.end("ok");
  };
  return { url: await serve(boundary(handler, { onError() {} })), times };
}

describe("Koa", async () => {
  const { errors } = await loadRecipe("koa", 'from "koa"');
  const start = (handle, options) =>
    serve(
      new Koa()
        .use(errors(createBoundary(options)))
        .use(handle)
        .callback(),
    );

  holdToScenarios(
    overHttp((work, options) =>
      start(async (ctx) => {
        ctx.body = String(await work());
      }, options),
    ),
  );

  it("keeps the status and the headers of ctx.throw, and drops those of the download", async () => {
    const url = await start((ctx) => {
      ctx.attachment("orders.csv");
      ctx.set("access-control-allow-origin", "*");
      ctx.throw(401, "PRIVATE", { headers: { "www-authenticate": "Basic" } });
    });
    const response = await fetch(url);
    const names = ["www-authenticate", "access-control-allow-origin", "content-disposition", "content-type"];
    expect(names.map((name) => response.headers.get(name))).toEqual(["Basic", "*", null, "application/json"]);
    expect(await fromResponse(response)).toMatchObject({ status: 401, message: expect.not.stringMatching("PRIVATE") });
  });
});

describe.each([
  ["ky", async () => (await loadRecipe("ky", 'from "ky"')).orders],
  ["got", async () => (await loadRecipe("got", 'from "got"')).orders],
  [
    "retry",
    async () => {
      const { retry } = await loadRecipe("retry", "function retry<T>");
      return (url) => retry(() => wrapFetch(fetch, { catalogs: [catalog] })(url));
    },
  ],
])("%s", async (name, load) => {
  const call = await load();

  it("sends a 404 once, under the current ID, and gives its class", async () => {
    const { url, times } = await failing(notFound);
    const error = await withCorrelationId("req-1", () => rejection(call(url)));
    expect(error).toBeInstanceOf(OrderNotFoundError);
    expect(error).toMatchObject({ correlationId: "req-1", remote: true });
    expect(times).toHaveLength(1);
  });

  it("tries again no sooner than it was told", async () => {
    const { url, times } = await failing(busy);
    await call(url);
    expect(times).toHaveLength(2);
    expect(times[1] - times[0]).toBeGreaterThan(990);
  });

  it("gives up on a refusal as Unavailable", async () => {
    const options = name === "got" ? { retry: { limit: 0 } } : undefined;
    expect(await rejection(call(await closedPort(), options))).toBeInstanceOf(UnavailableError);
  });
});

describe("server-sent events", async () => {
  const { sendEvents, onFailure } = await loadRecipe("events", "function sendEvents");

  it.each([
    [notFound, { code: "ORDER_NOT_FOUND", details: { orderId: "42" }, retryable: false }],
    [new Error("PRIVATE"), { code: "UNKNOWN" }],
  ])("end with the public view of %s", async (thrown, members) => {
    async function* events() {
      yield 1;
      throw thrown;
    }
    const { reports, onError } = recorder();
    const url = await serve(boundary((_, response) => sendEvents(response, events(), createBoundary({ onError }))));
    const source = new EventSource(url);
    const received = [];
    source.onmessage = ({ data }) => received.push(data);
    expect(await new Promise((done) => onFailure(source, done))).toMatchObject(members);
    expect([received, source.readyState, reports.length]).toEqual([["1"], EventSource.CLOSED, 1]);
    expect(await (await fetch(url)).text()).not.toContain("PRIVATE");
  });
});

it("winston writes an error whole, wherever it stands", async () => {
  const { errors } = await loadRecipe("winston", 'from "winston"');
  const stream = new PassThrough({ encoding: "utf8" });
  const transports = [new winston.transports.Stream({ stream })];
  const log = winston.createLogger({ format: winston.format.combine(errors(), winston.format.json()), transports });
  await withCorrelationId("req-1", () =>
    log.error(new OrderNotFoundError({ orderId: "42" }, { cause: notFound.cause })),
  );
  await withCorrelationId("req-1", () => log.warn("Lookup failed.", { error: notFound }));
  const error = { code: "ORDER_NOT_FOUND", cause: expect.stringContaining("PRIVATE"), stack_trace: expect.any(String) };
  const lines = stream.read().trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: "error", message: "Order 42 was not found.", requestId: "req-1", error },
    { level: "warn", message: "Lookup failed.", requestId: "req-1", error },
  ]);
});
