import * as pip3 from "pip-services3-commons-nodex";
import * as pip4 from "pip-services4-commons-node";
import { describe, expect, test } from "vitest";
import { categories } from "../runtimes/ts/core/model/category.js";
import * as errwire from "../runtimes/ts/index.js";
import { catalog, EveryTypeError, PaymentDeclinedError } from "../runtimes/ts/testing/orders.errors.js";

const PAIRS = [
  ["UnknownException", errwire.UnknownError],
  ["InternalException", errwire.InternalError],
  ["ConfigException", errwire.MisconfigurationError],
  ["InvalidStateException", errwire.InvalidStateError],
  ["ConnectionException", errwire.NoResponseError],
  ["InvocationException", errwire.FailedInvocationError],
  ["FileException", errwire.FileError],
  ["BadRequestException", errwire.BadRequestError],
  ["UnauthorizedException", errwire.UnauthorizedError],
  ["NotFoundException", errwire.NotFoundError],
  ["ConflictException", errwire.ConflictError],
  ["UnsupportedException", errwire.UnsupportedError],
] as const;

describe.each([
  { format: "pip", pip: pip3, id: "correlation_id" },
  { format: "pip4", pip: pip4, id: "trace_id" },
] as const)("$format", ({ format, pip, id }) => {
  const receive = (error: unknown) =>
    pip.ApplicationExceptionFactory.create(JSON.parse(errwire.encode(error, { format })));
  const send = (exception: unknown) =>
    errwire.decode(JSON.stringify(pip.ErrorDescriptionFactory.create(exception)), { catalogs: [catalog] });

  test.each(PAIRS)("%s arrives as its category's class", (name, type) => {
    const exception = new pip[name]("req-1", "SOME_CODE", "It failed").withDetails("id", 42).withCause(new Error("db"));
    const error = send(exception);
    expect(error).toBeInstanceOf(type);
    expect(error).toMatchObject({
      category: exception.category,
      status: exception.status,
      code: "SOME_CODE",
      message: "It failed",
      correlationId: "req-1",
      details: { id: "42" },
      cause: { message: "db" },
    });
  });

  test.each(PAIRS)("%s is made from that class", (name, type) => {
    const options = { code: "SOME_CODE", correlationId: "req-1", details: { id: 42 }, cause: new Error("db") };
    const error = new type("It failed", options);
    const exception = receive(error);
    expect(exception).toBeInstanceOf(pip[name]);
    expect(exception).toMatchObject({
      category: error.category,
      code: "SOME_CODE",
      message: "It failed",
      [id]: "req-1",
      details: { id: "42" },
      cause: "db",
    });
  });

  test.each([...categories.values()].filter(({ name, pip }) => name !== pip))(
    "$name, which Pip.Services lacks, keeps its code and message as $pip",
    ({ name, pip: category }) => {
      const exception = receive(new errwire.ApplicationError("It failed", { category: name, code: "SOME_CODE" }));
      expect(exception).toMatchObject({ category, code: "SOME_CODE", message: "It failed" });
    },
  );

  test("a catalog's error comes through a relay as its class, with typed details", () => {
    const details = {
      flag: true,
      count: -7,
      ratio: 0.25,
      big: 2n ** 63n - 1n,
      at: new Date("2026-01-31T08:00:00.123Z"),
      tags: ["a,b", "界"],
      extra: { nested: [1, null] },
    };
    const relayed = send(receive(new EveryTypeError(details, { correlationId: "req-1" })));
    expect(relayed).toBeInstanceOf(EveryTypeError);
    expect([relayed.details, relayed.correlationId]).toEqual([details, "req-1"]);
  });

  test("the catalog gives back the category that a relay cannot carry", () => {
    const relayed = send(receive(new PaymentDeclinedError({ amount: 5n, reason: "expired_card" })));
    expect(relayed).toBeInstanceOf(PaymentDeclinedError);
    expect(relayed).toMatchObject({ category: "FailedPrecondition", domain: "orders", details: { amount: 5n } });
  });
});
