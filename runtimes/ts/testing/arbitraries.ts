import fc from "fast-check";
import { ApplicationError, type JsonValue, wrap } from "../index.js";
import { EveryTypeError, OrderNotFoundError } from "./orders.errors.js";

/** Seeded and quick. FUZZ_RUNS makes a long run of it, with a seed of its own. */
export const runs = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { seed: 7, numRuns: 300 };

export const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.constantFrom("__proto__", "a\udc80", "\ufeff"),
);

const json = fc.jsonValue({ maxDepth: 3 }).map((value) => value as JsonValue);
const record = fc.dictionary(text, fc.anything({ maxDepth: 3, withBigInt: true, withDate: true, withMap: true }), {
  maxKeys: 3,
});

export const everyType = fc.record({
  flag: fc.boolean(),
  count: fc.maxSafeInteger(),
  ratio: fc.double().map((value) => value + 0),
  big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  at: fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
  tags: fc.array(fc.string({ unit: "binary" })),
  extra: json.map((value): JsonValue => JSON.parse(JSON.stringify(value))),
});

/** Trees of declared, undeclared, wrapped, grouped and foreign errors. */
export const { tree: anyError } = fc.letrec<{ tree: unknown; causes: unknown[] }>((tie) => {
  const options = fc.record({
    causes: tie("causes"),
    correlationId: text,
    context: record,
    retryAfterMs: fc.option(fc.nat(), { nil: undefined }),
    violations: fc.array(fc.record({ field: text, description: text }), { maxLength: 2 }),
  });
  const open = fc.record({ category: text, code: text, domain: text, details: record, hint: text });
  return {
    causes: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
    tree: fc.oneof(
      fc.tuple(text, options).map(([orderId, rest]) => new OrderNotFoundError({ orderId }, rest)),
      fc.tuple(everyType, options).map(([details, rest]) => new EveryTypeError(details, rest)),
      fc.tuple(text, open, options).map(([message, some, rest]) => new ApplicationError(message, { ...some, ...rest })),
      fc.tuple(text, tie("causes")).map(([message, [cause]]) => new Error(message, { cause })),
      fc.tuple(text, tie("causes")).map(([message, causes]) => new AggregateError(causes, message)),
      fc.tuple(text, tie("causes")).map(([operation, [cause]]) => wrap(cause, operation)),
      fc.anything({ maxDepth: 1 }),
    ),
  };
});
