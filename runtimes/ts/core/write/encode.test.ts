import { readFile } from "node:fs/promises";
import { createServer } from "node:net";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { BadRequestError, decode, encode, InternalError, toDescription } from "../../index.js";
import { CustomerNotFoundError, LedgerBrokenError, OrderNotFoundError } from "../../testing/orders.errors.js";

const sent = (error, options) => JSON.parse(encode(error, options));
const sentDetails = (details) => sent(new BadRequestError("x", { details }));
const fail = () => {
  throw new Error("no");
};

async function closedPort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

describe("a thrown value that is no error", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  it.each([
    ["null", null, "null"],
    ["undefined", undefined, "undefined"],
    ["text", "text", "text"],
    ["a symbol", Symbol("s"), "Symbol(s)"],
    ["a bare object", Object.create(null), "{}"],
    ["a record", { b: 1, a: 2n }, '{"a":"2","b":1}'],
    ["a revoked proxy", revoked.proxy, "[unreadable]"],
  ])("%s is a valid internal error", (_, thrown, message) => {
    expect(sent(thrown)).toMatchObject({ category: "Unknown", status: 500, message, visibility: "internal" });
    expect(sent(thrown, { audience: "public" }).message).toBe("An unknown error occurred.");
  });
});

describe("details", () => {
  it("have a stated form for what JSON lacks", () => {
    const details = {
      big: 10n,
      odd: [Number.NaN, -Infinity, -0, undefined, fail],
      at: [new Date(0), new Date(Number.NaN)],
      bytes: Buffer.from([0, 255, 16]),
      kinds: [new Map([[1, new Set(["a"])]]), new URL("https://example.com/"), new Error("inner")],
      left: undefined,
    };
    expect(sentDetails(details)).toEqual({
      ...sentDetails({}),
      stack_trace: expect.any(String),
      details: {
        big: "10",
        odd: ["NaN", "-Infinity", 0, null, null],
        at: ["1970-01-01T00:00:00.000Z", null],
        bytes: "AP8Q",
        kinds: [{ 1: ["a"] }, "https://example.com/", "inner"],
      },
    });
  });

  it("cut a cycle and mark it, and keep a value that is only shared", () => {
    const shared = { n: 1 };
    const details = { a: shared, b: shared };
    expect(sentDetails(details).truncated).toBeUndefined();
    details.self = details;
    expect(sentDetails(details)).toMatchObject({
      details: { a: shared, b: shared, self: "[circular]" },
      truncated: true,
    });
  });

  it("survive a getter and a toJSON that throw", () => {
    const details = Object.defineProperty({ b: { toJSON: fail }, c: 1 }, "a", { get: fail, enumerable: true });
    expect(sentDetails(details)).toMatchObject({
      details: { a: "[unreadable]", b: "[unreadable]", c: 1 },
      truncated: true,
    });
  });

  it("lose broken Unicode to U+FFFD, in keys and values", () => {
    expect(sentDetails({ "k\ud800": "a\udc80" }).details).toEqual({ "k\ufffd": "a\ufffd" });
  });

  it("keep __proto__ as data", () => {
    const text = encode(new BadRequestError("x", { details: JSON.parse('{"__proto__":{"polluted":1}}') }));
    expect(Object.entries(decode(text).details)).toEqual([["__proto__", { polluted: 1 }]]);
    expect({}.polluted).toBeUndefined();
  });

  it("keep a huge float a number", () => {
    const details = { n: 1e20, digits: "100000000000000000000" };
    expect(decode(encode(new BadRequestError("x", { details }))).details).toEqual(details);
  });
});

describe("causes", () => {
  it("are cut and marked where a getter throws", () => {
    const error = Object.defineProperty(new Error("outer"), "cause", { get: fail });
    expect(sent(error)).toMatchObject({ message: "outer", truncated: true });
  });

  it.each([Error, InternalError])("are cut and marked where they form a cycle of %o", (Type) => {
    const [a, b] = [new Type("a"), new Type("b")];
    a.cause = b;
    b.cause = a;
    const description = sent(a);
    expect(description).toMatchObject({ message: "a", truncated: true, causes: [{ message: "b" }] });
    expect(description.causes[0].causes).toBeUndefined();
  });
});

describe("wrappers and groups", () => {
  const coded = new OrderNotFoundError({ orderId: "42" });

  it("answer as the coded error below, and add their text without its message", () => {
    const wrapped = new Error("check out", { cause: new Error(`load order: ${coded.message}`, { cause: coded }) });
    expect(sent(wrapped)).toEqual({ ...sent(coded), operations: ["check out", "load order"] });
    expect(coded.operations).toEqual([]);
  });

  it("do not include a foreign error with a code of its own", () => {
    const rolledBack = Object.assign(new Error("rolled back", { cause: coded }), { code: "TX_ABORTED" });
    expect(sent(rolledBack)).toMatchObject({ code: "TX_ABORTED", causes: [{ code: "ORDER_NOT_FOUND" }] });
  });

  it("answer as their one coded member, with the others as causes", () => {
    const suppressed = Object.assign(new Error(), {
      name: "SuppressedError",
      error: new Error("close"),
      suppressed: coded,
    });
    for (const group of [new AggregateError([new Error("close"), coded]), suppressed]) {
      expect(sent(group)).toMatchObject({ code: "ORDER_NOT_FOUND", causes: [{ message: "close" }] });
    }
  });

  it("are Unknown with two coded members", () => {
    const causes = [{ code: "ORDER_NOT_FOUND" }, { code: "CUSTOMER_NOT_FOUND" }];
    expect(sent(new AggregateError([coded, new CustomerNotFoundError()]))).toMatchObject({
      category: "Unknown",
      causes,
    });
  });
});

describe("a foreign error", () => {
  const classified = (thrown) => `${sent(thrown).category} ${sent(thrown).code} ${sent(thrown).visibility}`;

  it("is classified, keeps its code and stays internal", async () => {
    const refused = await fetch(`http://127.0.0.1:${await closedPort()}`).catch((error) => error);
    const timeout = AbortSignal.timeout(0);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(classified(refused)).toBe("Unavailable ECONNREFUSED internal");
    expect(classified(await readFile("no such file").catch((error) => error))).toBe("FileError ENOENT internal");
    expect(classified(AbortSignal.abort().reason)).toBe("Cancelled CANCELLED internal");
    expect(classified(timeout.reason)).toBe("Timeout TIMEOUT internal");
    expect(classified(new RangeError("x"))).toBe("Unknown UNKNOWN internal");
  });

  it("is Unavailable where fetch failed on two addresses", () => {
    const refused = (host) => Object.assign(new Error(`connect ECONNREFUSED ${host}`), { code: "ECONNREFUSED" });
    const cause = new AggregateError([refused("::1"), refused("127.0.0.1")]);
    expect(sent(new TypeError("fetch failed", { cause }))).toMatchObject({
      category: "Unavailable",
      causes: [{ code: "ECONNREFUSED" }, { code: "ECONNREFUSED" }],
    });
  });

  it("is read from another realm too", () => {
    const description = sent(runInNewContext('new TypeError("far", { cause: new Error("further") })'));
    expect(description).toMatchObject({ type: "TypeError", message: "far", causes: [{ message: "further" }] });
  });
});

describe("audiences", () => {
  const options = { cause: new Error("db"), context: { shard: 1 }, correlationId: "req-1", retryAfterMs: 0 };

  it("give the public the contract and nothing else", () => {
    expect(
      Object.keys(sent(new OrderNotFoundError({ orderId: "42" }, options), { audience: "public" }))
        .sort()
        .join(),
    ).toBe("category,code,correlation_id,details,domain,help_url,hint,message,retry_after_ms,retryable,status");
  });

  it("hide the identity of an internal error from the public", () => {
    expect(toDescription(new LedgerBrokenError({ ledger: "L1" }, options), { audience: "public" })).toEqual({
      category: "DataLoss",
      status: 500,
      code: "DATA_LOSS",
      message: "Data was lost or corrupted.",
      retryable: false,
      correlation_id: "req-1",
      retry_after_ms: 0,
    });
  });

  it("take a misspelt audience as public", () => {
    expect(encode(new Error("PRIVATE"), { audience: "Public" })).not.toContain("PRIVATE");
  });

  it("leave out every stack on request", () => {
    expect(encode(new OrderNotFoundError({ orderId: "42" }, options), { stack: false })).not.toContain("stack_trace");
  });
});
