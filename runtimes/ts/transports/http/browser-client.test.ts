import { expect, it } from "vitest";
import * as client from "../../client.js";
import * as http from "../../http.js";
import { toDescription, UnavailableError } from "../../index.js";
import { boundary } from "../../node.js";
import { closedPort, rejection, serve } from "../../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";

const known = { catalogs: [catalog] };
const call = client.wrapFetch(fetch, known);

const answering = (status, headers, body = "") => serve((_, response) => response.writeHead(status, headers).end(body));

it.each([
  ["its own form", {}],
  ["a problem document", { headers: { accept: "application/problem+json" } }],
  ["headers alone", { method: "HEAD" }],
])("reads an errwire service's %s as the full client does", async (_, init) => {
  const url = await serve(boundary(() => Promise.reject(new OrderNotFoundError({ orderId: "42" }))));
  const request = { ...init, headers: { ...init.headers, "x-request-id": "req-1" } };
  const [small, full] = await Promise.all(
    [call, http.wrapFetch(fetch, known)].map((it) => rejection(it(url, request))),
  );
  expect(small).toMatchObject({ code: "ORDER_NOT_FOUND", correlationId: "req-1" });
  expect(small.constructor).toBe(full.constructor);
  expect(toDescription(small, { stack: false })).toEqual(toDescription(full, { stack: false }));
});

it("reads another server's problem document, with its field errors and its delay", async () => {
  const problem = { type: "urn:shop:full", detail: "No room.", errors: [{ pointer: "#/seats/0", detail: "taken" }] };
  const headers = { "content-type": "application/problem+json", "retry-after": "2" };
  const error = await client.fromResponse(await fetch(await answering(409, headers, JSON.stringify(problem))));
  expect(error).toMatchObject({
    code: "urn:shop:full",
    message: "No room.",
    retryAfterMs: 2000,
    violations: [{ field: "seats[0]", description: "taken" }],
  });
});

it("goes by the status for any other format, and keeps the body", async () => {
  const body = '{"error":{"code":"card_declined"}}';
  const error = await rejection(call(await answering(404, { "content-type": "application/json" }, body)));
  expect(error).toMatchObject({ category: "NotFound", code: "NOT_FOUND", context: { body } });
});

it("rejects with Unavailable where nobody listens", async () => {
  expect(await rejection(call(await closedPort()))).toBeInstanceOf(UnavailableError);
});
