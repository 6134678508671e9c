import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { wrapFetch } from "../../http.js";
import { CancelledError, TimeoutError, UnavailableError } from "../../index.js";
import { serializeError, withCorrelationId } from "../../logging.js";
import { boundary } from "../../node.js";
import { closedPort, rejection, serve } from "../../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";

const call = wrapFetch(fetch, { catalogs: [catalog] });

it("rejects with the restored class, under the caller's correlation ID", async () => {
  const url = await serve(boundary(() => Promise.reject(new OrderNotFoundError({ orderId: "42" }))));
  const error = await rejection(withCorrelationId("job-1", () => call(url)));
  expect(error).toBeInstanceOf(OrderNotFoundError);
  expect(error).toMatchObject({ correlationId: "job-1" });
});

it("keeps a Request's headers and body, and an ID that the caller set", async () => {
  const url = await serve(async (request, response) => {
    response.end(`${request.headers["x-request-id"]} ${request.headers.authorization} ${await text(request)}`);
  });
  const echo = async (...args: Parameters<typeof call>) =>
    (await withCorrelationId("job-1", () => call(...args))).text();
  expect(await echo(new Request(url, { method: "POST", body: "b", headers: { authorization: "a" } }))).toBe(
    "job-1 a b",
  );
  expect(await echo(new URL(url), { headers: [["X-Request-Id", "mine"]] })).toBe("mine undefined ");
  expect(await (await call(url)).text()).toBe("undefined undefined ");
});

it("leaves 304 and a manual redirect alone, and fails on a redirect that leads nowhere", async () => {
  const url = await serve((request, response) => response.writeHead(Number(request.url?.slice(1))).end());
  expect((await call(`${url}/304`)).status).toBe(304);
  expect((await call(`${url}/302`, { redirect: "manual" })).status).toBe(302);
  expect(await rejection(call(`${url}/300`))).toMatchObject({ category: "Unknown", remote: true });
});

it("gives a refused connection, a time-out and an abort their categories", async () => {
  const refused = await rejection(call(await closedPort()));
  expect(refused).toBeInstanceOf(UnavailableError);
  expect(refused).toMatchObject({ code: "ECONNREFUSED", retryable: true, visibility: "internal" });
  const silent = await serve(() => {});
  expect(await rejection(call(silent, { signal: AbortSignal.timeout(10) }))).toBeInstanceOf(TimeoutError);
  expect(await rejection(call(silent, { signal: AbortSignal.abort() }))).toBeInstanceOf(CancelledError);
  expect(await rejection(call(silent, { signal: AbortSignal.abort("left") }))).toBeInstanceOf(CancelledError);
});

it("does not take a mistake of the caller for a network failure", async () => {
  expect(await rejection(call("no URL"))).toMatchObject({ category: "Unknown", retryable: false });
});

it("tells the operator what was called and from where, and the public neither", async () => {
  const failing = await serve(boundary(() => Promise.reject(new OrderNotFoundError({ orderId: "42" }))));
  for (const url of [failing, await serve(() => {}), await closedPort()]) {
    const signal = url === failing ? null : AbortSignal.timeout(200);
    const loadOrder = () => call(`${url}/orders/42?token=PRIVATE`, { method: "PUT", signal });
    const error = await rejection(loadOrder());
    expect(serializeError(error)).toMatchObject({
      context: { call: `PUT ${new URL(url).host}/orders/42` },
      stack_trace: expect.stringContaining("at loadOrder"),
    });
    expect(JSON.stringify(serializeError(error))).not.toContain("PRIVATE");
    expect(JSON.stringify(error)).not.toMatch(/127\.0\.0\.1|loadOrder/);
  }
});
