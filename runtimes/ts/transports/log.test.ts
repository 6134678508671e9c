import fc from "fast-check";
import pino from "pino";
import { expect, it } from "vitest";
import { toResponse } from "../http.js";
import { wrap } from "../index.js";
import { serializeError } from "../logging.js";
import { anyError, runs } from "../testing/arbitraries.js";
import { PaymentDeclinedError } from "../testing/orders.errors.js";

function logger() {
  const records: Record<string, unknown>[] = [];
  const serializers = { err: serializeError, error: serializeError };
  return { records, log: pino({ serializers }, { write: (line) => records.push(JSON.parse(line)) }) };
}

const declined = new PaymentDeclinedError({ amount: 10n, reason: "expired_card" }, { cause: new Error("bank") });

it("gives pino the whole tree, with operations, context and stacks", () => {
  const { log, records } = logger();
  log.error(wrap(declined, "charge", { shard: 3 }));
  const causes = [{ message: "bank", stack_trace: expect.stringContaining("log.test.ts") }];
  const err = {
    code: "PAYMENT_DECLINED",
    details: { amount: "10" },
    operations: ["charge"],
    context: { shard: 3 },
    causes,
  };
  expect(records).toMatchObject([{ msg: declined.message, err }]);
});

it("lets pino take a boundary's report as it is", () => {
  const { log, records } = logger();
  toResponse(declined, { onError: (report) => log.info(report) });
  expect(records).toMatchObject([{ severity: "info", status: 402, error: { cause: "bank" } }]);
});

it("serializes any thrown value", () => {
  const property = fc.property(anyError, (thrown) => {
    const { log, records } = logger();
    log.error({ error: thrown ?? null }, "failed");
    expect(records).toMatchObject([{ error: { category: expect.any(String) } }]);
  });
  fc.assert(property, runs);
});

it("trims the frames of Node and of packages from every stack, and keeps the message", () => {
  const own = ["Error: no module in /app/node_modules/x", "    at load (/app/src/orders.js:3:9)"];
  const others = [
    "    at run (/app/node_modules/express/lib/layer.js:1:1)",
    "    at C:\\app\\node_modules\\hono\\compose.js:1:1",
    "    at async Promise.all (node:internal/process/task_queues:95:5)",
    "    at Array.map (<anonymous>)",
  ];
  const stack = [...own, ...others].join("\n");
  const error = Object.assign(new Error("a", { cause: Object.assign(new Error("b"), { stack }) }), { stack });
  const trimmed = { stack_trace: own.join("\n") };
  expect(serializeError(error, { trimStacks: true })).toMatchObject({ ...trimmed, causes: [trimmed] });
  expect(serializeError(error).stack_trace).toBe(stack);
});
