// Real clients fail on the loopback, and a boundary judges each failure by what happened.
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import axios from "axios";
import got from "got";
import { describe, expect, it } from "vitest";
import { createBoundary } from "../../../runtimes/ts/boundary.js";
import { fromHttp, fromResponse, toResponse, wrapFetch } from "../../../runtimes/ts/http.js";
import { closedPort, recorder, rejection, serve } from "../../../runtimes/ts/testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";

const CLIENTS = {
  fetch: async (url, options) => (await fetch(url, options)).text(),
  wrapFetch: async (url, options) => (await wrapFetch(fetch)(url, options)).text(),
  "node:http": (url, options) =>
    new Promise((done, fail) =>
      get(url, { ...options }, (response) => text(response).then(done, fail)).on("error", fail),
    ),
  axios: (url, options) => axios.get(url, { proxy: false, ...options }),
  got: (url, options) => got(url, { retry: { limit: 0 }, ...options }),
};

const silent = () => serve(() => {});

function abortedSoon() {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 20);
  return { signal: controller.signal };
}

const UNAVAILABLE = { category: "Unavailable", status: 503, retryable: true, severity: "error" };
const TIMEOUT = { category: "Timeout", status: 504, retryable: true, severity: "error" };
const CANCELLED = { category: "Cancelled", status: 499, retryable: false, severity: "info" };
const MISTAKE = { category: "Unknown", status: 500, retryable: false, severity: "error" };

const FAILURES = [
  ["a refused connection", UNAVAILABLE, closedPort],
  ["a reset", UNAVAILABLE, () => serve(({ socket }) => socket.resetAndDestroy())],
  ["a connection that is closed unanswered", UNAVAILABLE, () => serve(({ socket }) => socket.end())],
  [
    "a body that breaks off",
    UNAVAILABLE,
    () =>
      serve(({ socket }, response) => response.writeHead(200, { "content-length": 9 }).write("a", () => socket.end())),
  ],
  ["a signal's time-out", TIMEOUT, silent, () => ({ signal: AbortSignal.timeout(20) })],
  [
    "a time-out in the body",
    TIMEOUT,
    () => serve((_, it) => it.write("a")),
    () => ({ signal: AbortSignal.timeout(80) }),
  ],
  ["the caller's own abort", CANCELLED, silent, abortedSoon],
  ["an unknown scheme", MISTAKE, async () => (await silent()).replace("http", "htp")],
  ["TLS to a plain server", MISTAKE, async () => (await silent()).replace("http", "https")],
];

async function judged(failing) {
  const { reports, onError } = recorder();
  const { description } = createBoundary({ onError }).answer(await rejection(failing));
  return { ...description, severity: reports[0].severity };
}

describe.each(Object.entries(CLIENTS))("%s", (name, call) => {
  it.each(FAILURES)("is judged for %s", async (_, expected, start, options) => {
    const url = await start();
    expect(await judged(call(url, options?.()))).toMatchObject(expected);
  });

  if (name !== "node:http") {
    it("is judged for a redirect loop", async () => {
      const url = await serve((_, response) => response.writeHead(302, { location: "/" }).end());
      expect(await judged(call(url))).toMatchObject(MISTAKE);
    });
  }
});

it.each([
  ["axios", (url) => CLIENTS.axios(url, { timeout: 20 })],
  ["axios with a text of its own", (url) => CLIENTS.axios(url, { timeout: 20, timeoutErrorMessage: "Slow." })],
  ["got", (url) => CLIENTS.got(url, { timeout: { request: 20 } })],
  ["timers/promises", () => sleep(5000, undefined, { signal: AbortSignal.timeout(20) })],
])("the time-out option of %s is a time-out", async (_, call) => {
  expect(await judged(call(await silent()))).toMatchObject(TIMEOUT);
});

describe("a failed response", () => {
  const catalogs = [catalog];
  const start = async () => {
    const body = await toResponse(new OrderNotFoundError({ orderId: "42" })).text();
    return serve((_, response) => response.writeHead(404, { "Content-Type": "application/json" }).end(body));
  };

  it.each([undefined, "text", "arraybuffer"])("of axios is restored from its data as %s", async (responseType) => {
    const { response } = await rejection(CLIENTS.axios(await start(), { responseType }));
    const { status, headers, data: body } = response;
    for (const error of [
      fromHttp({ status, headers, body }, { catalogs }),
      await fromResponse(response, { catalogs }),
    ]) {
      expect(error).toBeInstanceOf(OrderNotFoundError);
      expect(error.details).toEqual({ orderId: "42" });
    }
  });

  it("of got is restored", async () => {
    const { response } = await rejection(CLIENTS.got(await start()));
    const { statusCode: status, headers, body } = response;
    expect(fromHttp({ status, headers, body }, { catalogs })).toBeInstanceOf(OrderNotFoundError);
    expect(await fromResponse(response, { catalogs })).toMatchObject({ details: { orderId: "42" } });
  });
});
