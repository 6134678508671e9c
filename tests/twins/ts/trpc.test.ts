import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink, httpSubscriptionLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { EventSource } from "eventsource";
import superjson from "superjson";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { codeOfStatus, statusOfCode } from "../../../runtimes/ts/adapters/trpc/codes.js";
import { UnavailableError, ValidationFailedError } from "../../../runtimes/ts/index.js";
import { boundary as nodeBoundary } from "../../../runtimes/ts/node.js";
import { closedPort, recorder, rejection, serve } from "../../../runtimes/ts/testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";
import { holdToScenarios } from "../../../runtimes/ts/testing/scenarios.js";
import { boundary, fromTrpc } from "../../../runtimes/ts/trpc.js";

const catalogs = [catalog];
const raise = (thrown) => () => Promise.reject(thrown);
const notFound = raise(new OrderNotFoundError({ orderId: "42" }));

function start(work, options, { transformer, createContext = ({ req }) => ({ req }) } = {}) {
  const t = initTRPC.create({ isDev: true, transformer, ...(options && { errorFormatter: boundary(options) }) });
  const router = t.router({
    ok: t.procedure.query(() => "ok"),
    work: t.procedure.query(() => work()),
    order: t.procedure.input(z.object({ items: z.array(z.object({ sku: z.string() })) })).mutation(() => "ok"),
    total: t.procedure.output(z.object({ PRIVATE: z.number() })).query(() => ({})),
    ticks: t.procedure.subscription(async function* () {
      yield "start";
      await work();
    }),
  });
  return serve(nodeBoundary(createHTTPHandler({ router, createContext })));
}

const clientOf = (url, link = httpLink, more = {}) => createTRPCClient({ links: [link({ url, ...more })] });
const failure = async (call) => fromTrpc(await rejection(call), { catalogs });

describe.each([
  ["one call to a request", httpLink, undefined],
  ["a streamed batch, under superjson", httpBatchStreamLink, superjson],
])("tRPC with %s", (_, link, transformer) => {
  holdToScenarios(
    async (work, options) => {
      const url = await start(work, options, { transformer });
      return async (headers) => {
        let response: Response;
        let body = "";
        const keep = async (...args) => {
          response = await fetch(...args);
          body = await response.text();
          return new Response(body, response);
        };
        const outcome = await clientOf(url, link, { headers, transformer, fetch: keep })
          .work.query()
          .then(
            (reply) => ({ reply }),
            (thrown) => ({ error: fromTrpc(thrown, { catalogs }) }),
          );
        const wire = `${[...response.headers]}${body}`;
        return { ...outcome, requestId: response.headers.get("x-request-id"), wire };
      };
    },
    { losesNull: true },
  );
});

it("knows each of tRPC's codes as tRPC does", () => {
  for (const [name, number] of Object.entries(TRPC_ERROR_CODES_BY_KEY)) {
    expect(statusOfCode(name), name).toBe(getHTTPStatusCodeFromError(new TRPCError({ code: name })));
    if (name !== "PARSE_ERROR") expect(codeOfStatus(statusOfCode(name))).toEqual({ name, number });
  }
  expect([codeOfStatus(410).name, codeOfStatus(507).name]).toEqual(["BAD_REQUEST", "INTERNAL_SERVER_ERROR"]);
});

it("gives a stock client its own code, status and message", async () => {
  const { reports, onError } = recorder();
  const thrown = await rejection(clientOf(await start(notFound, { onError })).work.query());
  expect(thrown).toMatchObject({
    message: "Order 42 was not found.",
    shape: { code: -32004 },
    data: { code: "NOT_FOUND", httpStatus: 404, path: "work" },
  });
  expect(thrown.meta.response.status).toBe(404);
  expect(reports).toMatchObject([{ method: "query", path: "work" }]);
});

it("keeps the other results of a batch", async () => {
  const client = clientOf(await start(notFound, {}), httpBatchLink);
  const [reply, error] = await Promise.all([client.ok.query(), failure(client.work.query())]);
  expect(reply).toBe("ok");
  expect(error).toBeInstanceOf(OrderNotFoundError);
});

it("states a refused input as violations, and a refused output as a server fault", async () => {
  const client = clientOf(await start(notFound, { onError() {} }));
  const error = await failure(client.order.mutate({ items: [{ sku: 7 }] }));
  expect(error).toBeInstanceOf(ValidationFailedError);
  expect(error.violations).toMatchObject([{ field: "items[0].sku", code: "invalid_type" }]);
  const thrown = await rejection(client.total.query());
  expect(thrown.data.httpStatus).toBe(500);
  expect(JSON.stringify(thrown.shape)).not.toContain("PRIVATE");
});

it.each([
  [false, "Forbidden", /^(?!Not yours)/],
  [true, "Forbidden", /^Not yours\.$/],
])("keeps a TRPCError's code, and its text with expose: %s", async (expose, category, message) => {
  const url = await start(raise(new TRPCError({ code: "FORBIDDEN", message: "Not yours." })), { expose });
  const thrown = await rejection(clientOf(url).work.query());
  expect(thrown).toMatchObject({ message: expect.stringMatching(message), data: { code: "FORBIDDEN" } });
  expect(fromTrpc(thrown)).toMatchObject({ category, status: 403 });
});

it("answers a failure of createContext, under the request's ID", async () => {
  const url = await start(() => "ok", { onError() {} }, { createContext: raise(new Error("PRIVATE")) });
  const response = await fetch(`${url}/work`, { headers: { "x-request-id": "req-1" } });
  const text = await response.text();
  expect(text).not.toContain("PRIVATE");
  expect(JSON.parse(text).error.data.errwire).toMatchObject({ code: "UNKNOWN", correlation_id: "req-1" });
});

it("ends a subscription with its error", async () => {
  const { reports, onError } = recorder();
  const client = clientOf(await start(notFound, { onError }), httpSubscriptionLink, { EventSource });
  const error = await failure(new Promise((_, fail) => client.ticks.subscribe(undefined, { onError: fail })));
  expect(error).toBeInstanceOf(OrderNotFoundError);
  expect(reports).toMatchObject([{ method: "subscription", status: 404 }]);
});

it("restores what a server without errwire, a proxy and the network give", async () => {
  const stock = await start(raise(new TRPCError({ code: "CONFLICT", message: "Taken." })), undefined);
  const conflict = { category: "Conflict", code: "CONFLICT", message: "Taken.", remote: true };
  expect(await failure(clientOf(stock).work.query())).toMatchObject(conflict);
  const proxy = await serve((_, response) => response.writeHead(503, { "retry-after": "2" }).end('{"message":"Busy"}'));
  expect(await failure(clientOf(proxy).work.query())).toMatchObject({ status: 503, retryAfterMs: 2000, remote: true });
  expect(await failure(clientOf(await closedPort()).work.query())).toBeInstanceOf(UnavailableError);
});
