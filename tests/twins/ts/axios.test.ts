import { inspect } from "node:util";
import axios from "axios";
import got from "got";
import ky from "ky";
import { describe, expect, it } from "vitest";
import { install } from "../../../runtimes/ts/axios.js";
import { createBoundary } from "../../../runtimes/ts/boundary.js";
import * as errwire from "../../../runtimes/ts/index.js";
import { withCorrelationId } from "../../../runtimes/ts/logging.js";
import { boundary } from "../../../runtimes/ts/node.js";
import { closedPort, recorder, rejection, serve } from "../../../runtimes/ts/testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";

const client = (config = {}) => install(axios.create({ proxy: false, ...config }), { catalogs: [catalog] });
const orders = () => serve(boundary(() => Promise.reject(new OrderNotFoundError({ orderId: "42" }))));
const silent = () => serve(() => {});

describe.each(["http", "fetch"])("axios over %s", (adapter) => {
  it.each(["json", "text", "arraybuffer"])("restores the class from a body read as %s", async (responseType) => {
    const baseURL = await orders();
    const call = () => client({ adapter, baseURL, responseType }).get("/orders/42?token=PRIVATE");
    const error = await withCorrelationId("req-1", () => rejection(call()));
    expect(error).toBeInstanceOf(OrderNotFoundError);
    expect(error).toMatchObject({ details: { orderId: "42" }, correlationId: "req-1", remote: true });
    expect(error.context).toEqual({ call: `GET ${new URL(baseURL).host}/orders/42` });
  });

  it("knows the code of a body that is a stream", async () => {
    const error = await rejection(client({ adapter, responseType: "stream" }).get(await orders()));
    expect(error).toMatchObject({ category: "NotFound", code: "ORDER_NOT_FOUND" });
  });

  it.each([
    ["a refusal", closedPort, () => ({}), errwire.UnavailableError],
    ["a time-out", silent, () => ({ timeout: 20 }), errwire.TimeoutError],
    ["an abort", silent, () => ({ signal: AbortSignal.abort() }), errwire.CancelledError],
  ])("classifies %s", async (_, start, config, type) => {
    const url = await start();
    const error = await withCorrelationId("req-1", () => rejection(client({ adapter }).get(url, config())));
    expect(error).toBeInstanceOf(type);
    expect(error).toMatchObject({ correlationId: "req-1", remote: false });
    expect([axios.isAxiosError(error), axios.isCancel(error)]).toEqual([true, type === errwire.CancelledError]);
  });
});

it("sends the current ID, unless the call has its own", async () => {
  const url = await serve((request, response) => response.end(`${request.headers["x-request-id"]}`));
  const sent = async (headers) => (await client().get(url, { headers })).data;
  expect(await sent()).toBe("undefined");
  expect(await withCorrelationId("req-1", sent)).toBe("req-1");
  expect(await withCorrelationId("req-1", () => sent({ "X-Request-Id": "own" }))).toBe("own");
});

it("lets an interceptor log in again and repeat the call", async () => {
  const url = await serve((request, response) => response.writeHead(request.headers.authorization ? 409 : 401).end());
  const instance = client();
  instance.interceptors.response.use(null, (error) => {
    if (!axios.isAxiosError(error) || error.response.status !== 401) throw error;
    return instance({ ...error.config, headers: { authorization: "Bearer PRIVATE" } });
  });
  const error = await rejection(instance.get(url));
  expect(error).toBeInstanceOf(errwire.ConflictError);
  expect(inspect(error, { depth: 9 }) + JSON.stringify(error) + errwire.encode(error)).not.toContain("PRIVATE");
});

it("has the caller in its stack", async () => {
  const url = await orders();
  async function loadOrder() {
    await client().get(url);
  }
  expect((await rejection(loadOrder())).stack).toContain("loadOrder");
});

it("refuses what is no instance", () => {
  expect(() => install({})).toThrow("takes an instance");
});

describe.each([
  ["axios", (url) => axios.get(url, { proxy: false })],
  ["ky", (url) => ky(url, { retry: 0 })],
  ["got", (url) => got(url, { retry: { limit: 0 } })],
])("an error of plain %s that escapes a handler", (name, call) => {
  it.each([
    [503, { retryable: true, retry_after_ms: 2000 }],
    [401, {}],
  ])("is a dependency's error for a %i", async (status, advice) => {
    const headers = { "set-cookie": "PRIVATE=1", ...(status === 503 && { "retry-after": "2" }) };
    const url = await serve((_, response) => response.writeHead(status, headers).end('{"message":"PRIVATE"}'));
    const { reports, onError } = recorder();
    const thrown = await rejection(call(`${url}/stock?key=1`));
    for (const escaped of [thrown, errwire.wrap(thrown, "load stock")]) {
      const answer = createBoundary({ onError }).answer(escaped);
      expect(answer).toMatchObject({ status: 502, description: { code: "DOWNSTREAM_ERROR", ...advice } });
      expect(JSON.stringify(answer)).not.toContain("PRIVATE");
    }
    const { error } = reports[0];
    expect(error).toMatchObject({ status, remote: true, context: { call: `GET ${new URL(url).host}/stock` } });
    // ky has not read the body.
    expect(error.message === "PRIVATE").toBe(name !== "ky");
  });
});
