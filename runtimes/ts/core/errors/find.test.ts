import { expect, it } from "vitest";
import {
  decode,
  encode,
  find,
  InternalError,
  NotFoundError,
  rootCause,
  toApplicationError,
  wrap,
} from "../../index.js";
import { CustomerNotFoundError, OrderNotFoundError, PaymentDeclinedError } from "../../testing/orders.errors.js";

class PoolError extends Error {}

const root = new PoolError("no connection");
const order = new OrderNotFoundError({ orderId: "42" }, { cause: root });
const tree = new InternalError("top", {
  cause: new AggregateError([new Error("other"), new Error("w", { cause: order })]),
});

it("find searches the whole tree, for any class", () => {
  expect(find(tree, OrderNotFoundError)).toBe(order);
  expect(find(tree, NotFoundError)).toBe(order);
  expect(find(tree, PoolError)).toBe(root);
  expect(find(tree, CustomerNotFoundError)).toBeUndefined();
  expect(find(null, Error)).toBeUndefined();
});

it("find gives typed details where the error was restored without its catalog", () => {
  const text = encode(new PaymentDeclinedError({ amount: 5n, reason: "expired_card" }));
  const found = find(decode(text), PaymentDeclinedError);
  expect(found).toBeInstanceOf(PaymentDeclinedError);
  expect(found.details.amount).toBe(5n);
  expect(encode(found)).toBe(text);
  expect(find(decode(text.replace('"amount":"5"', '"amount":"five"')), PaymentDeclinedError)).toBeUndefined();
});

it("find and rootCause end on a cycle", () => {
  const [a, b] = [new Error("a"), new Error("b")];
  Object.assign(a, { cause: Object.assign(b, { cause: a }) });
  expect(find(a, PoolError)).toBeUndefined();
  expect(rootCause(a)).toBe(b);
});

it("rootCause follows the first causes to their end", () => {
  expect(rootCause(order)).toBe(root);
  expect(rootCause(root)).toBe(root);
  expect(rootCause(decode(encode(order))).message).toBe("no connection");
});

it("wrap gives a copy of the same class, and leaves the error as it was", () => {
  const wrapped = wrap(wrap(order, "load order", { shard: 1 }), "check out", { shard: 2, cart: "c" });
  expect(wrapped).toBeInstanceOf(OrderNotFoundError);
  expect(wrapped).toMatchObject({ stack: order.stack, message: order.message, cause: root });
  expect([wrapped.operations, wrapped.context]).toEqual([["check out", "load order"], { shard: 1, cart: "c" }]);
  expect([order.operations, order.context]).toEqual([[], {}]);
});

it("a wrapped foreign error keeps its stack and can still be found", () => {
  const wrapped = wrap(root, "connect");
  expect(wrapped).toMatchObject({ type: "PoolError", stack: root.stack, visibility: "internal" });
  expect(find(wrapped, PoolError)).toBe(root);
  expect(encode(toApplicationError(root))).toBe(encode(root));
});
