import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { damagedResponses, mutatedResponses } from "../../../tests/testing/responses.js";
import { fromHttp } from "../http.js";
import {
  ApplicationError,
  decode,
  encode,
  FailedInvocationError,
  toDescription,
  UnknownError,
  UnreadableError,
} from "../index.js";
import { runs } from "../testing/arbitraries.js";
import { CustomerNotFoundError, catalog, OrderNotFoundError } from "../testing/orders.errors.js";
import { readResponse } from "./read.js";
import { described, read } from "./testing/responses.js";

describe("headers", () => {
  const headers = { "x-request-id": "h-1", "retry-after": "7", "x-error-code": "orders/CUSTOMER_NOT_FOUND" };

  test("a response without a body keeps its class, its ID and its delay", () => {
    const error = read(404, "", headers, [catalog]);
    expect(error).toBeInstanceOf(CustomerNotFoundError);
    expect(error).toMatchObject({ correlationId: "h-1", retryAfterMs: 7000, context: {} });
  });

  test("the body wins over them", () => {
    const body = { code: "OTHER", message: "m", trace_id: "b-1", retry_after: "0s" };
    const error = read(404, body, headers);
    expect([error.domain, error.code, error.correlationId, error.retryAfterMs]).toEqual([undefined, "OTHER", "b-1", 0]);
  });

  test("they add the domain to a format that has none", () => {
    expect(read(404, { code: 404, reason: "CUSTOMER_NOT_FOUND" }, headers).domain).toBe("orders");
  });

  test("the ID of Pip.Services 4 is the body's own", () => {
    expect(read(404, { category: "NotFound", code: "X", trace_id: "b-1" }, headers).correlationId).toBe("b-1");
  });

  test("X-Correlation-Id counts where X-Request-Id is all zeros", () => {
    expect(read(500, "", { "x-request-id": "0000", "x-correlation-id": "c-1" }).correlationId).toBe("c-1");
  });
});

describe("a body that says nothing", () => {
  test("a page of HTML gives an error by status, with an excerpt that ends between characters", () => {
    const error = read(502, `<p>${"😀".repeat(600)}`, { "content-type": "text/html" });
    expect(error).toBeInstanceOf(FailedInvocationError);
    expect(error.context).toEqual({ body: `<p>${"😀".repeat(509)}`, content_type: "text/html" });
  });

  test.each(["null", "[]", "42", '"text"', '{"ok":false}', '{"message":'])("%s is kept in the context", (body) => {
    expect(read(503, body)).toMatchObject({ code: "UNAVAILABLE", context: { body } });
  });

  test("a status that is no error gives Unknown", () => {
    expect(read(302, "")).toBeInstanceOf(UnknownError);
  });

  test.each([
    ["1 MiB", JSON.stringify({ message: "x".repeat(2 ** 20) })],
    ["32 levels in a value", `{"message":"m","a":${"[".repeat(50_000)}${"]".repeat(50_000)}}`],
    ["64 levels of causes", `${'{"category":"Conflict","causes":['.repeat(70)}{}${"]}".repeat(70)}`],
  ])("past the limit of %s, the context names it", (limit, body) => {
    const error = read(404, body, { "x-request-id": "r" });
    expect(error).toMatchObject({ code: "NOT_FOUND", correlationId: "r" });
    expect(error.context.unreadable).toContain(limit);
  });

  test("the start of a broken stream is not read", () => {
    const response = { status: 500, headers: new Map(), body: Buffer.from('{"code":"A"}'), unreadable: "it broke off" };
    expect(readResponse(response)).toMatchObject({ code: "INTERNAL", context: { unreadable: "it broke off" } });
  });
});

test("errwire's own status stays, and a foreign one is the response's", () => {
  expect(read(502, encode(new OrderNotFoundError({ orderId: "7" }))).status).toBe(404);
  expect(read(502, { category: "NotFound", status: 404, code: "X" }).status).toBe(502);
});

test("an UNREADABLE_ERROR that was sent is an error like any other", () => {
  expect(read(502, encode(new UnreadableError({ reason: "theirs" })))).toBeInstanceOf(UnreadableError);
});

test("a later version's category and members are kept", () => {
  const body = { code: "ADDED_LATER", category: "NewKind", extra: 1 };
  expect(described(409, body)).toMatchObject(body);
});

test("a vendor's code that a catalog declares restores as its class", () => {
  const error = read(400, { error: { code: "NO_SUCH_ORDER", message: "Not here", orderId: "7" } }, {}, [catalog]);
  expect(error).toBeInstanceOf(OrderNotFoundError);
  expect(error).toMatchObject({ category: "NotFound", status: 400, message: "Not here", details: { orderId: "7" } });
});

test("a byte-order mark is skipped, a huge integer stays exact, and __proto__ is data", () => {
  const { details } = read(400, '\ufeff{"message":"m","id":9007199254740993,"__proto__":{"a":1}}');
  expect(Object.entries(details)).toEqual([
    ["id", "9007199254740993"],
    ["__proto__", { a: 1 }],
  ]);
});

test.each([
  ["mutated", mutatedResponses],
  ["damaged", damagedResponses],
])("no reader throws or gives up on a %s response, and what it reads is relayed as it is", (_, responses) => {
  const property = fc.property(responses, (response) => {
    const error = fromHttp(response, { catalogs: [catalog] });
    expect(error).toBeInstanceOf(ApplicationError);
    expect(error.context.unreadable).toBeUndefined();
    expect(toDescription(decode(encode(error)))).toEqual(toDescription(error));
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns * 5 });
});

// Quadratic work on a megabyte takes minutes for each text, so this ends only where all of it is linear.
test("a megabyte of one character is read in any member and any header", () => {
  const names = ["retry-after", "date", "www-authenticate", "x-error-code", "x-amzn-errortype", "x-request-id"];
  const members = ["category", "code", "error", "type", "retry_after", "trace_id"];
  for (const unit of ["0", "a", " ", "/", "a=", "1s", "\\"]) {
    const long = `${unit.repeat(1e6 / JSON.stringify(unit).slice(1, -1).length)}!`;
    const bodies = [...members.map((name) => ({ [name]: long, msg: "m" })), { errors: [{ field: `/${long}` }] }];
    for (const body of bodies) expect(read(400, body).status).toBe(400);
    expect(read(400, "", Object.fromEntries(names.map((name) => [name, long]))).status).toBe(400);
  }
});
