import { describe, expect, it } from "vitest";
import { decode, encode, fromDescription, InternalError, rootCause, toDescription } from "../../index.js";
import { decodeBinary, encodeBinary } from "../../protobuf.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";
import { errorWithoutStack } from "./copy.js";

const MIB = 2 ** 20;
const count = (error) => error.causes.reduce((sum, cause) => sum + count(cause), 1);
const nest = (times, inner, outer) => Array.from({ length: times }).reduce(outer, inner);
// Without a stack each, or the test would spend its time capturing them.
const link = (cause) => Object.assign(errorWithoutStack(Error, "link"), { cause });

describe.each([
  ["JSON", encode, decode],
  ["binary", encodeBinary, decodeBinary],
])("in %s, encoding", (_, write, read) => {
  const across = (error) => {
    const written = write(error);
    expect(Buffer.byteLength(written)).toBeLessThanOrEqual(MIB);
    const got = read(written, { catalogs: [catalog] });
    expect(got.code).not.toBe("UNREADABLE_ERROR");
    return got;
  };

  it("keeps a chain of 65 whole", () => {
    const got = across(nest(64, new Error("root"), link));
    expect([count(got), got.truncated]).toEqual([65, false]);
  });

  it("cuts the middle of a chain of 100,000, and keeps its root cause", () => {
    const got = across(nest(100_000, new Error("root"), link));
    expect([count(got), got.truncated, rootCause(got).message]).toEqual([65, true, "root"]);
  });

  it("takes 1,000 of a million causes", () => {
    const got = across(new AggregateError(Array(1e6).fill(link()), "many"));
    expect([count(got), got.truncated]).toEqual([1000, true]);
  });

  it("ends on causes and values that share one node at every level", () => {
    const cause = nest(60, link(), (below) => new AggregateError([below, below], "twice"));
    expect(across(cause).truncated).toBe(true);
    const details = nest(31, { leaf: 1 }, (below) => ({ a: below, b: below }));
    expect(across(new InternalError("x", { details })).truncated).toBe(true);
  });

  it("keeps 32 levels of a value, and cuts the 33rd", () => {
    const details = (levels) => nest(levels, 1, (a) => ({ a }));
    expect(across(new InternalError("x", { details: details(32) })).details).toEqual(details(32));
    const got = across(new InternalError("x", { details: details(100_000) }));
    expect(got.details).toEqual(nest(32, "[truncated]", (a) => ({ a })));
  });

  it("sheds stacks before context, context before causes, and causes before details", () => {
    const raise = (stack, context, cause) => {
      const options = { context: { big: "c".repeat(context) }, cause: new Error("m".repeat(cause), { cause: link() }) };
      return Object.assign(new OrderNotFoundError({ orderId: "42" }, options), { stack: "s".repeat(stack) });
    };
    const kept = (got) => [!!got.stackTrace, "big" in got.context, count(got), got instanceof OrderNotFoundError];
    expect(kept(across(raise(600_000, 1, 1)))).toEqual([true, true, 3, true]);
    expect(kept(across(raise(600_000, 600_000, 1)))).toEqual([false, true, 3, true]);
    expect(kept(across(raise(1, 600_000, 300_000)))).toEqual([false, false, 3, true]);
    expect(kept(across(raise(1, 1, 600_000)))).toEqual([false, false, 2, true]);
  });

  it("cuts a vast message between characters, and keeps the rest", () => {
    const options = { code: "BIG", correlationId: "req-1", details: { id: 1 } };
    const got = across(new InternalError(`a${"😀".repeat(25e6)}`, options));
    expect(got).toMatchObject({ ...options, truncated: true });
    expect(got.message).toMatch(/^a(?:😀)+…$/u);
  });

  it("sheds violations from the end", () => {
    const violations = Array.from({ length: 1e6 }, (_, index) => ({ field: `f${index}`, description: "bad" }));
    const got = across(new InternalError("x", { violations, details: { id: 1 } }));
    expect(got.violations[0]).toEqual(violations[0]);
    expect(got.details).toEqual({ id: 1 });
  });

  it("cuts even an identifier that alone is past the limit", () => {
    expect(across(new InternalError("x", { code: "C".repeat(2 * MIB) })).code).toMatch(/^C+…$/);
  });
});

it("toDescription is within the limit of size too", () => {
  expect(JSON.stringify(toDescription(new Error("x".repeat(2 * MIB)))).length).toBeLessThan(MIB);
});

it.each([
  ["1 MiB", `{"message":"${"界".repeat(MIB / 3)}"}`],
  ["64 levels of causes", nest(65, '{"code":"X"}', (below) => `{"code":"X","causes":[${below}]}`)],
  ["1000 errors", `{"code":"X","causes":[${Array(1000).fill("{}")}]}`],
  ["32 levels in a value", `{"code":"X","details":{"a":${"[".repeat(100_000)}${"]".repeat(100_000)}}}`],
])("decoding names the limit of %s", (limit, text) => {
  expect(decode(text)).toMatchObject({ code: "UNREADABLE_ERROR", message: expect.stringContaining(limit) });
});

it("fromDescription refuses a description that holds itself", () => {
  const description = { code: "X", causes: [] };
  description.causes.push(description);
  expect(fromDescription(description).code).toBe("UNREADABLE_ERROR");
});
