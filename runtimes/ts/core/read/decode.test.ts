import { types } from "node:util";
import { describe, expect, it } from "vitest";
import { decode, encode, fromDescription, NotFoundError, UnknownError, UnreadableError } from "../../index.js";
import { catalog, EveryTypeError, OrderNotFoundError, PaymentDeclinedError } from "../../testing/orders.errors.js";

const catalogs = [catalog];
const native = { category: "NotFound", status: 404, code: "ORDER_NOT_FOUND", message: "m", retryable: false };
const order = { ...native, domain: "orders", details: { orderId: "42" } };

describe("decode", () => {
  it("gives a real, remote error with the origin's stack", () => {
    const sent = new OrderNotFoundError({ orderId: "42" });
    const limit = Error.stackTraceLimit;
    const got = decode(encode(sent), { catalogs });
    expect(types.isNativeError(got)).toBe(true);
    expect(got).toMatchObject({ constructor: OrderNotFoundError, remote: true, stack: sent.stack });
    expect(Error.stackTraceLimit).toBe(limit);
  });

  it("captures no stack where none was sent", () => {
    const got = fromDescription(order, { catalogs });
    expect(got.stack).toBe("OrderNotFoundError: m");
    expect(got.stackTrace).toBeUndefined();
  });

  it("reads bytes, with or without a byte-order mark", () => {
    const text = JSON.stringify(order);
    for (const input of [Buffer.from(text), Buffer.from(`\ufeff${text}`), new TextEncoder().encode(text).buffer]) {
      expect(decode(input).code).toBe("ORDER_NOT_FOUND");
    }
  });

  it("keeps and relays a code, a category and a member from the future", () => {
    const got = decode('{"code":"ADDED_LATER","category":"NewKind","extra":1}', { catalogs });
    expect(got.constructor).toBe(UnknownError);
    expect(JSON.parse(encode(got))).toMatchObject({ code: "ADDED_LATER", category: "NewKind", extra: 1 });
    expect(got.toJSON().extra).toBeUndefined();
  });

  it("does not round an integer beyond 2^53", () => {
    const got = decode('{"code":"X","details":{"id":9007199254740993,"edge":9007199254740992,"s":"9007199254740993"}}');
    expect(got.details).toEqual({ id: "9007199254740993", edge: 2 ** 53, s: "9007199254740993" });
  });

  it("does not round one that stands in a member either", () => {
    expect(decode('{"code":9007199254740993}').code).toBe("9007199254740993");
    const got = decode('{"code":"X","retryable":true,"retry_after_ms":9007199254740993}');
    expect([got.retryAfterMs, got.context]).toEqual([undefined, { malformed_retry_after_ms: "9007199254740993" }]);
  });

  it("keeps a malformed member in the context", () => {
    expect(decode('{"code":"X","status":"404"}')).toMatchObject({ status: 500, context: { malformed_status: "404" } });
  });

  it.each([
    ["", "not JSON"],
    ["<html>", "not JSON"],
    [null, "not JSON"],
    ["[]", "not an object"],
    ['{"details":{"id":1}}', "no category, status, code or message"],
  ])("names why it cannot read %j", (input, reason) => {
    expect(decode(input)).toBeInstanceOf(UnreadableError);
    expect(decode(input).message).toContain(reason);
  });
});

describe("the closest type", () => {
  it("is the category's class where the details do not fit", () => {
    const got = fromDescription({ ...order, details: { orderId: 42 } }, { catalogs });
    expect(got).toMatchObject({ constructor: NotFoundError, code: "ORDER_NOT_FOUND", details: { orderId: 42 } });
    expect(got instanceof OrderNotFoundError).toBe(false);
  });

  it("reports the class's identity for an alias or no domain, and relays what was sent", () => {
    for (const sent of [
      { ...order, code: "NO_SUCH_ORDER" },
      { ...native, details: order.details },
    ]) {
      const got = fromDescription(sent, { catalogs });
      expect(got).toMatchObject({ constructor: OrderNotFoundError, domain: "orders", code: "ORDER_NOT_FOUND" });
      expect(JSON.parse(encode(got))).toEqual(sent);
    }
  });

  it("is no catalog's class where two domains declare a code that came without one", () => {
    const got = fromDescription({ ...order, domain: null }, { catalogs: [catalog, { ...catalog, domain: "returns" }] });
    expect(got.constructor).toBe(NotFoundError);
  });

  it("takes a value that an enum gained later", () => {
    const sent = new PaymentDeclinedError({ amount: 1n, reason: "fraud" });
    expect(decode(encode(sent), { catalogs })).toBeInstanceOf(PaymentDeclinedError);
  });

  it("comes back with typed details from a carrier of strings", () => {
    const details = {
      flag: true,
      count: 2,
      ratio: 0.5,
      big: 2n ** 62n,
      at: new Date(1),
      tags: ["a,b"],
      extra: { a: 1 },
    };
    const got = decode(encode(new EveryTypeError(details), { format: "pip" }), { catalogs });
    expect(got).toBeInstanceOf(EveryTypeError);
    expect(got.details).toEqual(details);
  });
});
