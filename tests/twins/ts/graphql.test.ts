import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { request } from "graphql-request";
import { createGraphQLError } from "graphql-yoga";
import { describe, expect, it } from "vitest";
import { apolloBoundary, fromGraphQL, yogaBoundary } from "../../../runtimes/ts/graphql.js";
import { UnavailableError } from "../../../runtimes/ts/index.js";
import { closedPort, recorder, rejection } from "../../../runtimes/ts/testing/loopback.js";
import { catalog, OrderNotFoundError, TokenExpiredError } from "../../../runtimes/ts/testing/orders.errors.js";
import { holdToScenarios } from "../../../runtimes/ts/testing/scenarios.js";
import { ask, GRAPHQL_SERVERS } from "./testing/graphql.js";

const catalogs = [catalog];
const raise = (thrown) => () => Promise.reject(thrown);
const notFound = raise(new OrderNotFoundError({ orderId: "42" }));
const crash = raise(new Error("db row PRIVATE"));

const CLIENTS = {
  "Apollo Client": (uri) =>
    new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() }).query({ query: gql("{ work }") }),
  "graphql-request": (url) => request(url, "{ work }"),
};

describe.each(Object.entries(GRAPHQL_SERVERS))("%s", (_, start) => {
  holdToScenarios(
    async (work, options) => {
      const url = await start(work, options);
      return async (headers) => {
        const response = await ask(url, "{ work }", headers);
        const text = await response.text();
        const result = JSON.parse(text);
        const error = result.errors && fromGraphQL(result, { catalogs });
        const requestId = response.headers.get("x-request-id");
        return { error, reply: result.data?.work, requestId, wire: `${[...response.headers]}${text}` };
      };
    },
    { losesNull: true },
  );

  it("keeps a partial result, its status, and where the error was", async () => {
    const { reports, onError } = recorder();
    const response = await ask(await start(notFound, { onError }), "{ ok mine: work }");
    expect(response.status).toBe(200);
    const entry = { message: "Order 42 was not found.", path: ["mine"], locations: [{ line: 1, column: 6 }] };
    const extensions = { code: "ORDER_NOT_FOUND", errwire: expect.objectContaining({ status: 404 }) };
    expect(await response.json()).toEqual({ data: { ok: "ok", mine: null }, errors: [{ ...entry, extensions }] });
    expect(reports).toMatchObject([{ method: "POST", path: "mine" }]);
  });

  it.each([
    ["a value that its type cannot hold", "{ count }", () => "PRIVATE"],
    ["a null where none may be", "{ needed }", () => null],
    [
      "an error with extensions",
      "{ work }",
      raise(Object.assign(new Error("PRIVATE"), { extensions: { a: "PRIVATE" } })),
    ],
  ])("takes %s for a server fault", async (_, query, work) => {
    const { reports, onError } = recorder();
    const text = await (await ask(await start(work, { onError }), query)).text();
    expect(text).not.toContain("PRIVATE");
    expect(fromGraphQL(JSON.parse(text))).toMatchObject({ code: "UNKNOWN" });
    expect(reports).toMatchObject([{ status: 500 }]);
  });

  it.each([
    ["a crash", new Error("PRIVATE"), 500, null],
    ["a declared error", new TokenExpiredError({ user: "ann" }), 401, 'Bearer realm="api"'],
  ])("answers %s in the context function with its status", async (_, thrown, status, challenge) => {
    const { reports, onError } = recorder();
    const url = await start(() => "ok", { onError }, { context: raise(thrown) });
    const response = await ask(url, "{ work }", { "x-request-id": "req-1" });
    const text = await response.text();
    expect([response.status, response.headers.get("www-authenticate")]).toEqual([status, challenge]);
    expect(text).not.toContain("PRIVATE");
    expect(fromGraphQL(JSON.parse(text))).toMatchObject({ status, correlationId: "req-1" });
    expect(reports.map((report) => report.thrown)).toEqual([thrown]);
  });

  it("gives each of many requests at once its own ID and audience", async () => {
    const audience = ({ headers }) => (headers.get("x-peer") ? "internal" : "public");
    const url = await start(crash, { audience, onError() {} });
    const ids = Array.from({ length: 60 }, (_, index) => `req-${index}`);
    const call = (id, index) => ask(url, "{ work }", { "x-request-id": id, ...(index % 2 && { "x-peer": "1" }) });
    const errors = await Promise.all(ids.map(async (id, index) => fromGraphQL(await (await call(id, index)).json())));
    expect(errors.map((it) => [it.correlationId, it.message.includes("PRIVATE")])).toEqual(
      ids.map((id, index) => [id, index % 2 === 1]),
    );
  });

  it("answers each operation of a batch", async () => {
    const url = await start(notFound, {}, { allowBatchedHttpRequests: true, batching: true });
    const [first, second] = await (await ask(url, ["{ ok }", "{ work }"])).json();
    expect(first).toEqual({ data: { ok: "ok" } });
    expect(fromGraphQL(second, { catalogs })).toBeInstanceOf(OrderNotFoundError);
  });

  describe.each(Object.entries(CLIENTS))("with %s", (_, call) => {
    it("restores the class from a resolver, and from the context function", async () => {
      for (const url of [await start(notFound, {}), await start(() => "ok", {}, { context: notFound })]) {
        const error = fromGraphQL(await rejection(call(url)), { catalogs });
        expect(error).toBeInstanceOf(OrderNotFoundError);
        expect(error).toMatchObject({ details: { orderId: "42" }, remote: true });
      }
    });

    it("gives the code and the message of the service's own GraphQLError", async () => {
      const url = await start(raise(createGraphQLError("Not yours.", { extensions: { code: "FORBIDDEN" } })), {});
      const error = fromGraphQL(await rejection(call(url)));
      expect(error).toMatchObject({ code: "FORBIDDEN", message: "Not yours.", remote: true });
    });
  });
});

it.each(Object.entries(CLIENTS))("a network failure of %s is Unavailable", async (_, call) => {
  expect(fromGraphQL(await rejection(call(await closedPort())))).toBeInstanceOf(UnavailableError);
});

it("Apollo's own formatError gets the answer, and the error as it was", async () => {
  const formatError = (formatted, error) => ({ ...formatted, extensions: { was: error.originalError.name } });
  const url = await GRAPHQL_SERVERS.Apollo(raise(new RangeError("PRIVATE")), { onError() {} }, { formatError });
  const { errors } = await (await ask(url, "{ work }")).json();
  expect(errors).toMatchObject([{ message: "An unknown error occurred.", extensions: { was: "RangeError" } }]);
});

describe("Yoga", () => {
  const { Yoga } = GRAPHQL_SERVERS;

  it.each([
    ["no mask", { maskedErrors: false }],
    ["the mask for development", { maskedErrors: { isDev: true } }],
    ["a plugin that fails", { plugins: [{ onParams: crash }] }],
    ["no mask, and a context that fails", { maskedErrors: false, context: crash }],
  ])("keeps private text with %s", async (_, config) => {
    const { reports, onError } = recorder();
    const text = await (await ask(await Yoga(crash, { onError }, config), "{ work }")).text();
    expect(text).not.toContain("PRIVATE");
    expect(reports).toMatchObject([{ error: { message: "db row PRIVATE" } }]);
  });

  it("leaves the answer of the service's own mask", async () => {
    const maskedErrors = { maskError: (error) => createGraphQLError("Own words.", { path: error.path }) };
    const { errors } = await (await ask(await Yoga(crash, {}, { maskedErrors }), "{ work }")).json();
    expect(errors).toEqual([{ message: "Own words.", path: ["work"] }]);
  });

  it.each([
    [notFound, "ORDER_NOT_FOUND"],
    [crash, "UNKNOWN"],
  ])("sends a subscription's failure as its last event", async (work, code) => {
    const { reports, onError } = recorder();
    const headers = { accept: "text/event-stream", "x-request-id": "req-1" };
    const text = await (await ask(await Yoga(work, { onError }), "subscription { ticks }", headers)).text();
    const [first, last] = [...text.matchAll(/^data: (.+)$/gm)].map(([, data]) => JSON.parse(data));
    expect(first).toEqual({ data: { ticks: "start" } });
    expect(fromGraphQL(last)).toMatchObject({ code, correlationId: "req-1" });
    expect(text).not.toContain("PRIVATE");
    expect(reports).toHaveLength(1);
  });
});

it("refuses a wrong argument when it is set up", () => {
  expect(() => apolloBoundary({})).toThrow("takes the server");
  expect(() => yogaBoundary({ onerror() {} })).toThrow('no option "onerror"');
});
