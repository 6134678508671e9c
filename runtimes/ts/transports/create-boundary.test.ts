import createError from "http-errors";
import { describe, expect, it } from "vitest";
import { createBoundary } from "../boundary.js";
import { fromHttp } from "../http.js";
import { decode, encode, fromDescription, NotFoundError, ValidationFailedError } from "../index.js";
import { withCorrelationId } from "../logging.js";
import { recorder } from "../testing/loopback.js";
import { catalog, OrderNotFoundError, TokenExpiredError, translations } from "../testing/orders.errors.js";

const notFound = new OrderNotFoundError({ orderId: "42" }, { context: { shard: "PRIVATE" } });

it("answers a dependency's error as DOWNSTREAM_ERROR, with an ID and one report", () => {
  const { reports, onError } = recorder();
  const thrown = decode(encode(new TokenExpiredError({ user: "PRIVATE" })));
  const answer = createBoundary({ onError }).answer(thrown);
  expect(answer).toMatchObject({ status: 502, description: { code: "DOWNSTREAM_ERROR" } });
  expect(answer.description.correlation_id).toMatch(/^[\da-f-]{36}$/);
  expect(answer.headers["x-request-id"]).toBe(answer.description.correlation_id);
  expect(JSON.stringify(answer)).not.toContain("PRIVATE");
  expect(reports).toMatchObject([{ thrown, status: 502, correlationId: answer.description.correlation_id }]);
});

it.each([
  ["an object", { "X-Request-ID": "req-1", "Accept-Language": ["fr", "de;q=0.5"] }],
  ["Headers", new Headers({ "x-request-id": "req-1", "accept-language": "de" })],
  ["a Map of bytes", new Map(Object.entries({ "x-request-id": Buffer.from("req-1"), "accept-language": "de" }))],
])("takes the ID and the language from headers as %s, and gives the request to the hooks", async (_, headers) => {
  const seen: unknown[] = [];
  const boundary = createBoundary({ translations: [translations], onError: (...args) => seen.push(args) });
  const circumstances = { request: "job", method: "RUN", path: "/orders?token=1", headers };
  const { description } = await withCorrelationId("connection", () => boundary.answer(notFound, circumstances));
  expect(description).toMatchObject({ correlation_id: "req-1", message: "Die Bestellung 42 wurde nicht gefunden." });
  expect(fromDescription(description, { catalogs: [catalog] })).toBeInstanceOf(OrderNotFoundError);
  expect(seen).toMatchObject([[{ method: "RUN", path: "/orders" }, "job"]]);
});

it("answers under the current ID where the message brings none", async () => {
  const { description } = await withCorrelationId("job-7", () => createBoundary().answer(notFound, { headers: {} }));
  expect(description.correlation_id).toBe("job-7");
});

it("gives headers that fit the description, whatever Accept asks for", () => {
  const headers = { accept: "application/problem+json" };
  const answer = createBoundary().answer(createError(401, { headers: { "set-cookie": ["a=1", "b=2"] } }), { headers });
  expect(answer.headers).toMatchObject({ "content-type": "application/json", "set-cookie": ["a=1", "b=2"] });
  expect(fromHttp({ ...answer, body: answer.description })).toMatchObject({ status: 401, remote: true });
});

it("never throws, whatever it is given", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const { reports, onError } = recorder();
  const { answer } = createBoundary({ onError });
  const answers = [answer(proxy, proxy), answer(null, { headers: proxy }), answer(undefined, null)];
  expect([answers.map(({ status }) => status), reports.length]).toEqual([[500, 500, 500], 3]);
});

it("refuses a wrong option when it is made", () => {
  expect(() => createBoundary({ onerror() {} })).toThrow('no option "onerror"');
  expect(() => createBoundary({ expose: "yes" })).toThrow('"expose"');
});

it("reports the value as it was thrown, before map", () => {
  const { reports, onError } = recorder();
  const thrown = new TypeError("no row");
  createBoundary({ map: () => new NotFoundError(), onError }).answer(thrown);
  expect(reports[0].thrown).toBe(thrown);
  expect(reports[0].error).toBeInstanceOf(NotFoundError);
});

it("keeps the challenge of a framework's error that map replaces", () => {
  const thrown = createError(401, { headers: { "WWW-Authenticate": "Basic" } });
  const { headers } = createBoundary({ map: () => new TokenExpiredError({ user: "ann" }) }).answer(thrown);
  expect(headers["www-authenticate"]).toBe("Basic");
});

it("answers a group of failed validations with the violations of all", () => {
  const invalid = (field) => new ValidationFailedError({}, { violations: [{ field, description: "missing" }] });
  const { description } = createBoundary().answer(new AggregateError([invalid("a"), invalid("b")]));
  expect(description).toMatchObject({ status: 400, violations: [{ field: "a" }, { field: "b" }] });
});

describe("expose", () => {
  const shown = (thrown, expose = true) => createBoundary({ expose, onError() {} }).answer(thrown).description;

  it("shows the text of a framework's 4xx, and not its code or its fields", () => {
    const thrown = createError(409, "The name is taken.", { code: "PRIVATE", row: "PRIVATE" });
    expect(shown(thrown)).toMatchObject({ status: 409, code: "CONFLICT", message: "The name is taken." });
    expect(JSON.stringify(shown(thrown))).not.toContain("PRIVATE");
    expect(shown(thrown, false).message).not.toContain("taken");
  });

  it.each([
    ["a 5xx", createError(503, "PRIVATE", { expose: true })],
    ["an error that is not to be exposed", createError(400, "PRIVATE", { expose: false })],
    ["a foreign error", new Error("PRIVATE")],
    ["an internal error", new NotFoundError("PRIVATE", { visibility: "internal" })],
    ["a dependency's 4xx", fromHttp({ status: 400, body: { message: "PRIVATE" } })],
  ])("shows nothing of %s", (_, thrown) => {
    expect(JSON.stringify(shown(thrown))).not.toContain("PRIVATE");
  });
});
