// The twins whose errors ride inside an envelope of their own. Only the words of an error may differ.

import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { ALLOWED, comparable } from "./testing/compare.js";
import { send } from "./testing/http.js";
import { newTrace, startService } from "./testing/service.js";

// The server writes the envelope itself, and Express makes its ETag from the body.
const OF_ENVELOPE = { ...ALLOWED.http, failed_answer: ["content-length", "etag"] };

const json = { "content-type": "application/json" };
const query = (text, { variables, ...headers } = {}) => ({
  path: "/graphql",
  headers: { ...json, accept: "application/graphql-response+json", ...headers },
  body: JSON.stringify({ query: text, variables }),
});
const preflight = (path) => ({ path, method: "OPTIONS", headers: { "access-control-request-method": "POST" } });

/** The request, the status without errwire, the statuses that are reported, and the status with errwire. */
const OF_GRAPHQL = {
  "a success": [query("{ ok }"), 200],
  "a CORS preflight": [preflight("/graphql"), 204],
  "a query that does not parse": [query("{ ok"), 400],
  "an unknown field": [query("{ none }"), 400],
  "a missing variable": [query("query ($k: String!) { fail(kind: $k) }"), 400],
  "a variable that a scalar refuses": [query("query ($d: Day) { on(day: $d) }", { variables: { d: "x" } }), 400],
  "a mutation by GET": [{ path: "/graphql?query=mutation{order(kind:%22%22)}", headers: json }, 405],
  "a GraphQLError of the service's own": [query("{ ok own }"), 200],
  "a GraphQLError with a status": [query("{ own(status: 403) }"), 403],
  "a refused login": [query("{ ok }", { authorization: "wrong" }), 401],
  "a commit": [query('mutation { order(kind: "none") }'), 200],
  "a rollback after a crash": [query('mutation { order(kind: "crash") }'), 200, [500]],
  "a partial result": [query('{ ok a: fail(kind: "crash") b: fail(kind: "timeout") own }'), 200, [500, 504]],
  "a crash in the context function": [query("{ ok }", { authorization: "crash" }), 500, [500]],
};

const mutation = (input) => ({ path: "/order", headers: json, body: JSON.stringify(input) });

const OF_TRPC = {
  "a success": [{ path: "/ok" }, 200],
  "a CORS preflight": [preflight("/ok"), 204],
  "an unknown procedure": [{ path: "/none" }, 404, [404]],
  "a mutation by GET": [{ path: "/order" }, 405, [405]],
  "a refused input": [mutation(7), 400, [400]],
  "a malformed body": [{ ...mutation(), body: "{oops" }, 400, [400]],
  "a TRPCError of the service's own": [{ path: "/own" }, 403, [403]],
  "a refused login": [{ path: "/ok", headers: { authorization: "wrong" } }, 401, [401]],
  "a commit": [mutation("none"), 200],
  "a rollback after a crash": [mutation("crash"), 500, [500]],
  "a batch that half fails": [{ path: "/ok,fail?batch=1&input={%221%22:%22crash%22}" }, 207, [500]],
};

/** The body without the words of each error that errwire has answered. */
function withoutWords(stock, ours) {
  if (!ours || !stock || typeof ours !== "object") return [stock, ours];
  const holder = ours.extensions ?? ours.data;
  if (holder?.errwire) {
    delete holder.errwire;
    ours.message = stock.message;
  } else for (const key in ours) withoutWords(stock[key], ours[key]);
  return [stock, ours];
}

describe.each([
  ["Apollo Server", ["graphql", "apollo"], OF_GRAPHQL],
  ["Yoga", ["graphql", "yoga"], OF_GRAPHQL],
  ["tRPC", ["trpc"], OF_TRPC],
])("%s, with errwire and without", (_, service, cases) => {
  let twins = [];
  beforeAll(async () => {
    twins = await Promise.all([startService(service, false), startService(service, true)]);
  });
  afterAll(() => twins.map((twin) => twin.stop()));

  it.each(Object.entries(cases))("is alike for %s", async (_, [asked, status, reported = []]) => {
    const { traceId, traceparent } = newTrace();
    const [theirs, mine] = await Promise.all(twins.map((twin) => send(twin, asked, traceparent)));
    expect([theirs.status, mine.status]).toEqual([status, status]);
    const [expected, actual] = comparable(theirs.headers, mine.headers, OF_ENVELOPE, reported.length > 0);
    expect(actual).toEqual(expected);
    expect(mine.body.split('"errwire":')).toHaveLength(reported.length + 1);
    const [before, after] = withoutWords(...[theirs, mine].map(({ body }) => body && JSON.parse(body)));
    expect(after).toEqual(before);

    await vi.waitFor(async () => {
      const [stock, { reports = [], ...ours }] = await Promise.all(twins.map((twin) => twin.seen(traceId)));
      expect(reports).toEqual(reported.map((it) => `${it < 500 ? "info" : "error"} ${it}`));
      expect(ours.spans).toBeDefined();
      expect(ours).toEqual(stock);
    }, 10_000);
  });
});
