import { expect, it } from "vitest";
import { formatError, InternalError, wrap } from "../../index.js";
import { OrderNotFoundError } from "../../testing/orders.errors.js";

const causes = [wrap(new RangeError("no row", { cause: new Error("disk") }), "query"), new Error("cache")];
const error = wrap(new OrderNotFoundError({ orderId: "42" }, { causes, correlationId: "req-1" }), "load order");

it("the short form is the tree with its operations", () => {
  expect(formatError(error, { style: "short" }).split("\n")).toEqual([
    "OrderNotFoundError [orders/ORDER_NOT_FOUND, NotFound 404]: Order 42 was not found.",
    "│ while: load order",
    "├─ RangeError [UNKNOWN, Unknown 500]: no row",
    "│  │ while: query",
    "│  └─ Error [UNKNOWN, Unknown 500]: disk",
    "└─ Error [UNKNOWN, Unknown 500]: cache",
  ]);
});

it("the full form adds the data, and a stack for each error", () => {
  const text = formatError(error);
  expect(text).toContain('│ correlation_id: req-1\n│ details: {"orderId":"42"}');
  expect(text.match(/format-error\.test\.ts/g)).toHaveLength(4);
});

it("a message can neither steer the terminal nor pass for a line of its own", () => {
  expect(formatError(new InternalError("a\u001b[2J\u202e\rb\nc"), { style: "short" })).toBe(
    "InternalError [INTERNAL, Internal 500]: a\\u001b[2J\\u202e\\u000db\n  c",
  );
});
