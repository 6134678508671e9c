import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BadRequestError, ConflictError, InternalError, toDescription, ValidationFailedError, wrap } from "../index.js";
import { anyError, runs } from "../testing/arbitraries.js";
import * as orders from "../testing/orders.errors.js";
import { writeStatus } from "./rpc-status.js";
import { read } from "./testing/responses.js";
import { stringSafeDetails } from "./testing/string-details.js";
import { type Format, writeBody } from "./write.js";

const FORMATS: Format[] = ["native", "problem", "pip", "pip4", "google", "kratos", "envelope", "oauth2"];
const audience = fc.constantFrom("public", "internal");

function hop(error: unknown, format: Format, to: "public" | "internal" = "public") {
  const { body, contentType, description } = writeBody(error, { audience: to, format });
  return read(description.status, body, { "content-type": contentType }, [orders.catalog]);
}

const json = (error: unknown, format: Format) => JSON.parse(writeBody(error, { audience: "public", format }).body);

describe.each(FORMATS)("%s", (format) => {
  test("the body alone reads back as the generated class, with typed details", () => {
    const property = fc.property(stringSafeDetails, audience, (sent, to) => {
      const restored = hop(new orders.EveryTypeError(sent), format, to);
      expect(restored).toBeInstanceOf(orders.EveryTypeError);
      expect(restored.details).toEqual(sent);
    });
    fc.assert(property, runs);
  });

  test("details with the names of standard members do not clash", () => {
    const details = { status: "s", type: "t", errors: "e", message: "m" };
    const restored = hop(new orders.AwkwardNamesError(details), format);
    expect(restored).toBeInstanceOf(orders.AwkwardNamesError);
    expect([restored.status, restored.message, restored.details]).toEqual([409, "s t e m", details]);
  });

  test("any thrown value keeps its status", () => {
    const property = fc.property(anyError, audience, (error, to) => {
      const restored = hop(error, format, to);
      expect(restored.status).toBe(toDescription(error).status);
      expect(restored.context).not.toHaveProperty("content_type");
    });
    fc.assert(property, runs);
  });

  test("an error past the limit is cut to fit, and keeps its code", () => {
    const error = new ConflictError("界".repeat(500_000), { code: "BIG", details: { text: '"'.repeat(600_000) } });
    const { body, description } = writeBody(error, { audience: "internal", format });
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(2 ** 20);
    expect([description.truncated, read(409, body).code]).toEqual([true, "BIG"]);
  });
});

test("no format tells the public of causes, context, operations, stacks or internal errors", () => {
  const secret = fc.string().map((text) => `SECRET${text}`);
  const errors = fc.tuple(secret, anyError).chain(([text, other]) => {
    const options = { causes: [new Error(text), other], context: { [text]: text } };
    const declared = new orders.OrderNotFoundError({ orderId: "7" }, options);
    declared.stack = text;
    const violations = [{ field: text, description: text }];
    return fc.constantFrom<unknown>(
      wrap(declared, text, { text }),
      new Error(text, { cause: declared }),
      new orders.LedgerBrokenError({ ledger: text }, { ...options, violations }),
      new InternalError(text, { code: text, details: { text }, hint: text, helpUrl: text }),
      new TypeError(text),
      text,
    );
  });
  const property = fc.property(errors, (error) => {
    expect(writeBody(error, { audience: "internal" }).body).toContain("SECRET");
    for (const format of FORMATS) {
      expect(JSON.stringify(writeBody(error, { audience: "public", format }))).not.toContain("SECRET");
    }
    expect(Buffer.from(writeStatus(error, { audience: "public" }).bytes).includes("SECRET")).toBe(false);
  });
  fc.assert(property, runs);
});

test("a problem document loses nothing of the description", () => {
  const property = fc.property(anyError, (error) => {
    expect(toDescription(hop(error, "problem", "internal"))).toEqual(toDescription(hop(error, "native", "internal")));
  });
  fc.assert(property, runs);
});

describe("what old clients see", () => {
  const error = new orders.TooManyOrdersError({ limit: 3 }, { correlationId: "req-1" });
  const message = "At most 3 orders a minute.";
  const url = "https://docs.example.com/errors/orders#TOO_MANY_ORDERS";

  test("problem has the standard members, and no message", () => {
    const { message: _, ...members } = toDescription(error, { audience: "public" });
    expect(json(error, "problem")).toEqual({ ...members, type: url, title: "Too Many Requests", detail: message });
    const odd = json(new BadRequestError("m", { status: 490 }), "problem");
    expect(odd).toMatchObject({ type: "about:blank", title: "Bad Request" });
  });

  test("google has the HTTP status, the name of the gRPC code and the standard details", () => {
    const type = (name: string) => ({ "@type": `type.googleapis.com/google.rpc.${name}` });
    const details = [
      { ...type("ErrorInfo"), reason: "TOO_MANY_ORDERS", domain: "orders", metadata: { limit: "3" } },
      { ...type("RetryInfo"), retryDelay: "1.500s" },
      { ...type("RequestInfo"), requestId: "req-1" },
      { ...type("Help"), links: [{ url }] },
    ];
    expect(json(error, "google")).toEqual({ error: { code: 429, message, status: "RESOURCE_EXHAUSTED", details } });
  });

  test("kratos has four members", () => {
    expect(json(error, "kratos")).toEqual({ code: 429, reason: "TOO_MANY_ORDERS", message, metadata: { limit: "3" } });
  });

  test("envelope has a Go duration, and one text for each field", () => {
    expect(json(error, "envelope")).toEqual({
      code: "TOO_MANY_ORDERS",
      message,
      details: { limit: 3 },
      trace_id: "req-1",
      retryable: true,
      retry_after: "1.500s",
    });
    const violations = ["is short", "is taken"].map((description) => ({ field: "name", description }));
    expect(json(new ValidationFailedError({}, { violations }), "envelope").details).toEqual({
      fields: { name: "is short; is taken" },
    });
  });

  test("oauth2 keeps to the characters that RFC 6749 allows", () => {
    const odd = new BadRequestError('"Zoë"\\ 界\nends', { code: "invalid_grant", helpUrl: "https://example.com/a é" });
    expect(json(odd, "oauth2")).toEqual({
      error: "invalid_grant",
      error_description: "'Zoe'? ? ends",
      error_uri: "https://example.com/a%20%C3%A9",
    });
  });
});
