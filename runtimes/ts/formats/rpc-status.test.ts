import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { grpcRows } from "../gen/grpc-codes.js";
import * as errwire from "../index.js";
import { anyError, runs } from "../testing/arbitraries.js";
import * as orders from "../testing/orders.errors.js";
import { readStatus, type WrittenStatus, writeStatus } from "./rpc-status.js";
import { decodeStockStatus, stockStatus } from "./testing/google-rpc.js";
import { stringSafeDetails } from "./testing/string-details.js";

const { ApplicationError, toDescription } = errwire;
const options = { catalogs: [orders.catalog] };
const PUBLIC = { audience: "public" } as const;
const INTERNAL = { audience: "internal" } as const;
const violations = [{ field: "items[0].sku", description: "is unknown", code: "unknown" }];

const readBytes = ({ code, message, bytes }: WrittenStatus) => readStatus({ code, message, bytes }, options);

function trailerSize({ code, message, bytes }: WrittenStatus): number {
  const trailers = {
    "grpc-status": `${code}`,
    "grpc-message": encodeURIComponent(message),
    "grpc-status-details-bin": Buffer.from(bytes).toString("base64"),
    "x-request-id": "x".repeat(128),
  };
  return Object.entries(trailers).reduce((size, [name, value]) => size + name.length + value.length + 32, 0);
}

describe("writing", () => {
  test("protobufjs reads each standard detail", () => {
    const error = new orders.TooManyOrdersError({ limit: 3 }, { correlationId: "req-1", violations });
    const localized = { locale: "de", message: "Höchstens 3." };
    expect(decodeStockStatus(writeStatus(error, { ...PUBLIC, localized }).bytes)).toEqual({
      code: 8,
      message: "At most 3 orders a minute.",
      details: {
        ErrorInfo: { reason: "TOO_MANY_ORDERS", domain: "orders", metadata: { limit: "3" } },
        RetryInfo: { retryDelay: { seconds: 1, nanos: 500_000_000 } },
        RequestInfo: { requestId: "req-1" },
        Help: { links: [{ url: "https://docs.example.com/errors/orders#TOO_MANY_ORDERS" }] },
        LocalizedMessage: localized,
        QuotaFailure: { violations: [{ subject: "items[0].sku", description: "is unknown" }] },
      },
    });
  });

  test("the category chooses the detail for violations", () => {
    const detailsFor = (category: string) =>
      decodeStockStatus(writeStatus(new ApplicationError("m", { category, violations }), PUBLIC).bytes).details;
    expect(detailsFor("FailedPrecondition").PreconditionFailure).toEqual({
      violations: [{ type: "unknown", subject: "items[0].sku", description: "is unknown" }],
    });
    expect(detailsFor("Conflict").BadRequest).toEqual({
      fieldViolations: [{ field: "items[0].sku", description: "is unknown", reason: "unknown" }],
    });
  });

  test.each(grpcRows)("$category is sent as $name, and is itself again for a peer", ({ category, code }) => {
    const status = writeStatus(new ApplicationError("m", { category }), INTERNAL);
    expect([status.code, readBytes(status).category]).toEqual([code, category]);
  });

  test("the public gets no ErrorDescription, and a peer no translation", () => {
    const localized = { locale: "de", message: "m" };
    const namesFor = (audience: errwire.Audience) =>
      writeStatus(new errwire.GoneError(), { audience, localized }).details.map(({ typeName }) => typeName);
    expect(namesFor("public")).toEqual(["google.rpc.ErrorInfo", "google.rpc.LocalizedMessage"]);
    expect(namesFor("internal")).toEqual(["google.rpc.ErrorInfo", "errwire.v1.ErrorDescription"]);
  });

  test("a delay of zero is a delay", () => {
    expect(readBytes(writeStatus(new errwire.GoneError({}, { retryAfterMs: 0 }), PUBLIC)).retryAfterMs).toBe(0);
  });

  test.each([PUBLIC, INTERNAL])("64 causes and a message of 100 KB fit the trailers, for $audience", (audience) => {
    let cause = new Error("root");
    for (let level = 0; level < 63; level++) cause = new Error(`level ${level}`, { cause });
    const message = "界 ".repeat(25_000);
    const error = new errwire.ConflictError(message, { code: "BIG", correlationId: "req-1", cause });
    const status = writeStatus(error, { ...audience, localized: { locale: "zh", message } });
    expect(trailerSize(status)).toBeLessThan(7 * 1024);
    expect(Buffer.byteLength(status.message)).toBeLessThanOrEqual(512);
    const restored = readBytes(status);
    expect(restored).toMatchObject({ category: "Conflict", code: "BIG", correlationId: "req-1" });
    expect(restored.message).toMatch(/^(界 )+界?…$/);
    if (audience === INTERNAL) expect(errwire.rootCause(restored).message).toBe("root");
  });

  test("any error fits the trailers, whichever of its members are long", () => {
    const long = fc.tuple(fc.constantFrom("x", " ", "界", "😀"), fc.nat(6000)).map(([it, times]) => it.repeat(times));
    const members = fc.record(
      {
        domain: long,
        code: long,
        hint: long,
        correlationId: long,
        cause: anyError,
        details: fc.dictionary(long, long, { maxKeys: 3 }),
        violations: fc.array(fc.record({ field: long, description: long }), { maxLength: 3 }),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(long, members, fc.constantFrom(PUBLIC, INTERNAL), (message, rest, audience) => {
      const localized = { locale: "de", message };
      const status = writeStatus(new errwire.NotFoundError(message, rest), { ...audience, localized });
      expect(trailerSize(status)).toBeLessThan(7 * 1024);
      expect(readBytes(status).category).toBe("NotFound");
    });
    fc.assert(property, runs);
  });
});

describe("reading", () => {
  test("the standard details alone restore the class, with typed details", () => {
    const small = stringSafeDetails.filter((it) => JSON.stringify([it.tags, it.extra]).length < 1000);
    const property = fc.property(small, (details) => {
      const { code, message, details: packed } = writeStatus(new orders.EveryTypeError(details), PUBLIC);
      const restored = readStatus({ code, message, details: packed }, options);
      expect(restored).toBeInstanceOf(orders.EveryTypeError);
      expect(restored.details).toEqual(details);
    });
    fc.assert(property, runs);
  });

  test("a peer gets the whole description", () => {
    const error = new orders.OrderNotFoundError({ orderId: "7" }, { cause: new Error("db"), context: { shard: 2 } });
    const status = writeStatus(error, { ...INTERNAL, stack: false });
    expect(toDescription(readBytes(status))).toEqual(toDescription(error, { stack: false }));
  });

  test("what protobufjs wrote is read, and fields of a later version are skipped", () => {
    const bytes = stockStatus(8, "over quota", {
      ErrorInfo: { reason: "QUOTA", domain: "vendor", metadata: { zone: "b" } },
      RetryInfo: { retryDelay: { seconds: 2, nanos: 1 } },
      RequestInfo: { requestId: "r-9", servingData: "x" },
      DebugInfo: { stackEntries: ["a.go:1"], detail: "bucket empty" },
      LocalizedMessage: { locale: "fr", message: "quota dépassé" },
      QuotaFailure: { violations: [{ subject: "project:1", description: "daily", quotaValue: 5 }] },
    });
    expect(toDescription(readStatus({ code: 8, message: "over quota", bytes, correlationId: "other" }))).toEqual({
      category: "TooManyRequests",
      status: 429,
      domain: "vendor",
      code: "QUOTA",
      message: "quota dépassé",
      retryable: true,
      details: { zone: "b" },
      correlation_id: "r-9",
      retry_after_ms: 2001,
      violations: [{ field: "project:1", description: "daily" }],
      context: { detail: "bucket empty", stack_entries: ["a.go:1"] },
    });
  });

  const foreignDescription = writeStatus(new errwire.ConflictError("x"), INTERNAL).details.slice(-1);
  test.each([
    ["no details", {}],
    ["bytes that are no Status", { bytes: new Uint8Array([255, 255, 255]) }],
    ["a Status of another code", { bytes: stockStatus(3, "other", { ErrorInfo: { reason: "BAD" } }) }],
    ["a broken detail", { bytes: stockStatus(5, "gone", { ErrorInfo: new Uint8Array([10, 99]) }) }],
    ["a description of another code", { details: foreignDescription }],
    ["a broken description", { details: [{ typeName: "errwire.v1.ErrorDescription", value: new Uint8Array([255]) }] }],
  ])("the transport's code wins over %s", (_, received) => {
    const error = readStatus({ code: 5, message: "gone", correlationId: "r", ...received });
    expect(error).toBeInstanceOf(errwire.NotFoundError);
    expect(error).toMatchObject({ code: "NOT_FOUND", message: "gone", correlationId: "r", remote: true });
  });

  test("a broken description is not taken for an UNREADABLE_ERROR that was sent", () => {
    const sent = writeStatus(new errwire.UnreadableError({ reason: "theirs" }, { context: { a: 1 } }), INTERNAL);
    expect(readBytes(sent)).toMatchObject({ details: { reason: "theirs" }, context: { a: 1 } });
    const details = [{ typeName: "errwire.v1.ErrorDescription", value: new Uint8Array([255]) }];
    expect(readStatus({ code: sent.code, message: "m", details }).message).toBe("m");
  });

  test.each([0, 17, -1, Number.NaN])("the code %d is Unknown", (code) => {
    expect(readStatus({ code, message: "" })).toBeInstanceOf(errwire.UnknownError);
  });

  test("damaged bytes never throw, and keep the transport's code", () => {
    const error = new errwire.NotFoundError("m", { details: { a: 1 }, violations, retryAfterMs: 5, hint: "h" });
    const { bytes: whole } = writeStatus(error, { ...INTERNAL, stack: false });
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(damage, fc.nat(2 * whole.length), (changes, length) => {
      const bytes = whole.slice(0, length);
      for (const [at, byte] of changes) bytes[at] = byte;
      expect(writeStatus(readStatus({ code: 5, message: "m", bytes }), INTERNAL).code).toBe(5);
    });
    fc.assert(property, runs);
  });
});
