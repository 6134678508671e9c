import {
  ATTR_ERROR_TYPE,
  ATTR_EXCEPTION_MESSAGE,
  ATTR_EXCEPTION_STACKTRACE,
  ATTR_EXCEPTION_TYPE,
  ERROR_TYPE_VALUE_OTHER,
} from "@opentelemetry/semantic-conventions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toOtelAttributes } from "../logging.js";
import { anyError, runs } from "../testing/arbitraries.js";
import { OrderNotFoundError } from "../testing/orders.errors.js";

it("uses the names of the stable semantic conventions", () => {
  expect(toOtelAttributes(new OrderNotFoundError({ orderId: "42" }, { cause: new Error("no row") }))).toEqual({
    [ATTR_ERROR_TYPE]: "orders/ORDER_NOT_FOUND",
    [ATTR_EXCEPTION_TYPE]: "OrderNotFoundError",
    [ATTR_EXCEPTION_MESSAGE]: "Order 42 was not found.",
    [ATTR_EXCEPTION_STACKTRACE]: expect.stringMatching(/telemetry\.test\.ts.*\nCaused by: Error: no row\n/s),
  });
});

it("gives a foreign error its code, else its class, else the fallback", () => {
  const thrown = [Object.assign(new Error("a"), { code: "ECONNRESET" }), new RangeError("b"), null];
  const types = thrown.map((error) => toOtelAttributes(error)[ATTR_ERROR_TYPE]);
  expect(types).toEqual(["ECONNRESET", "RangeError", ERROR_TYPE_VALUE_OTHER]);
});

it("gives four texts for any thrown value", () => {
  const count = (thrown: unknown) => Object.values(toOtelAttributes(thrown)).filter((it) => it.length > 0).length;
  fc.assert(
    fc.property(anyError, (thrown) => count(thrown) === 4),
    runs,
  );
});
