import { createRequire } from "node:module";
import { inspect, types } from "node:util";
import { describe, expect, it } from "vitest";
import * as errwire from "../../index.js";
import { CustomerNotFoundError, catalog, OrderNotFoundError } from "../../testing/orders.errors.js";
import { DEFINITION } from "../model/definition.js";

const { ApplicationError, ConflictError, NotFoundError } = errwire;

describe("a generated error", () => {
  it("is a real Error whose stack starts where it was raised", () => {
    const error = new OrderNotFoundError({ orderId: "42" });
    expect(types.isNativeError(error)).toBe(true);
    expect(error.stack).toMatch(/^OrderNotFoundError: Order 42 was not found\.\n {4}at .*application-error\.test\.ts/);
    expect(error).toMatchObject({ category: "NotFound", status: 404, domain: "orders", remote: false });
    expect(error.helpUrl).toBe("https://docs.example.com/errors/orders#ORDER_NOT_FOUND");
  });

  it("keeps the very cause that it was given, first among its causes", () => {
    const [cause, other] = [new Error("db"), new Error("cache")];
    const error = new OrderNotFoundError({ orderId: "42" }, { cause, causes: [other] });
    expect(error.cause).toBe(cause);
    expect(error.causes).toEqual([cause, other]);
  });

  it("makes an error of a cause that is none", () => {
    expect(new CustomerNotFoundError({}, { cause: "gone" }).cause).toMatchObject({ message: "gone" });
  });

  it("takes neither undeclared details nor another identity from an untyped caller", () => {
    const error = new CustomerNotFoundError({ cause: new Error("PRIVATE") }, { code: "OTHER", status: 500 });
    expect(error.details).toEqual({});
    expect(error).toMatchObject({ code: "CUSTOMER_NOT_FOUND", status: 404 });
  });

  it("gives JSON.stringify the public view", () => {
    const error = new OrderNotFoundError({ orderId: "42" }, { cause: new Error("PRIVATE"), context: { shard: 7 } });
    expect(JSON.stringify({ error })).not.toMatch(/PRIVATE|shard|stack/);
    expect(JSON.parse(JSON.stringify(error)).details).toEqual({ orderId: "42" });
  });

  it("prints as its tree on the console", () => {
    const error = new OrderNotFoundError({ orderId: "42" }, { cause: new Error("db") });
    expect(inspect(error)).toBe(errwire.formatError(error));
  });
});

describe("an error without a catalog", () => {
  it("takes its category's defaults", () => {
    expect(new errwire.TimeoutError()).toMatchObject({ code: "TIMEOUT", status: 504, retryable: true });
    expect(new errwire.FileError().name).toBe("FileError");
    expect(new ApplicationError("", { category: "NotFound" })).toMatchObject({ code: "NOT_FOUND", status: 404 });
  });

  it("takes every member from its options, but no status that is not an error's", () => {
    const options = { code: "TAKEN", status: 412, details: { id: 1 }, hint: "Retry.", severity: "warning" };
    expect(new ConflictError("taken", options)).toMatchObject(options);
    expect(new ConflictError("taken", { status: 200 }).status).toBe(409);
  });

  it("travels under the name of a user's subclass", () => {
    class Missing extends NotFoundError {}
    expect(errwire.toDescription(new Missing()).type).toBe("Missing");
  });
});

describe("instanceof", () => {
  it("matches the class and its bases, and no sibling or subclass", () => {
    class Special extends OrderNotFoundError {}
    const error = new OrderNotFoundError({ orderId: "42" });
    const classes = [
      OrderNotFoundError,
      NotFoundError,
      ApplicationError,
      CustomerNotFoundError,
      ConflictError,
      Special,
    ];
    expect(classes.map((type) => error instanceof type)).toEqual([true, true, true, false, false, false]);
    expect(new NotFoundError() instanceof OrderNotFoundError).toBe(false);
    expect([null, undefined, "x", {}].some((value) => value instanceof ApplicationError)).toBe(false);
  });

  it("holds between the CommonJS copy of the package and this one", () => {
    const other = createRequire(import.meta.url)("errwire");
    class TheirNotFound extends other.declareV1({ ...OrderNotFoundError.prototype[DEFINITION] }) {}
    const theirs = new TheirNotFound({ orderId: "42" });
    expect(Object.prototype.isPrototypeOf.call(ApplicationError.prototype, theirs)).toBe(false);
    const classes = [OrderNotFoundError, NotFoundError, ApplicationError, CustomerNotFoundError, ConflictError];
    expect(classes.map((type) => theirs instanceof type)).toEqual([true, true, true, false, false]);
    expect(errwire.encode(theirs)).toBe(other.encode(theirs));
    expect(other.decode(errwire.encode(theirs), { catalogs: [catalog] })).toBeInstanceOf(OrderNotFoundError);
  });
});
