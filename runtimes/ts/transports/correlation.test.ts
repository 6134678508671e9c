import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { currentCorrelationId, withCorrelationId } from "../logging.js";
import { runs, text } from "../testing/arbitraries.js";
import { correlate, traceIdOf } from "./correlation.js";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const TRACE = "0af7651916cd43dd8448eb211c80319c";
const hex = (length: number) =>
  fc.string({ unit: fc.constantFrom(..."0123456789abcdef"), minLength: length, maxLength: length });
const from = (headers: Record<string, string>, url?: string) => correlate((name) => headers[name], url);

describe("a request's correlation ID", () => {
  it("is the first that is present", () => {
    const headers = Object.entries({
      "x-request-id": "a",
      "x-correlation-id": "b",
      correlation_id: "c",
      trace_id: "d",
    });
    const traceparent = `00-${TRACE}-b7ad6b7169203331-01`;
    const found = [0, 1, 2, 3, 4].map((skip) =>
      from({ ...Object.fromEntries(headers.slice(skip)), traceparent }, "/?trace_id=f&correlation_id=e"),
    );
    expect([...found, from({ traceparent }, "/?trace_id=f"), from({ traceparent })]).toEqual([..."abcdef", TRACE]);
  });

  it("is new where the first is not valid, though a later one is", () => {
    expect(from({ "x-request-id": "x".repeat(129), trace_id: "d" })).toMatch(UUID);
  });

  it("is any text of 1 to 128 printable ASCII characters, less the spaces around it, and else a UUID", () => {
    const id = fc.oneof(text, fc.string({ minLength: 120, maxLength: 136 }));
    const property = fc.property(id, fc.boolean(), (sent, inQuery) => {
      const found = inQuery ? from({}, `/?${new URLSearchParams({ trace_id: sent })}`) : from({ "x-request-id": sent });
      const valid = sent.trim() && sent.length <= 128 && Buffer.from(sent).every((byte) => byte >= 32 && byte <= 126);
      return valid ? found === sent.trim() : UUID.test(found);
    });
    fc.assert(property, runs);
  });

  it("is fit for a header, whatever the URL and the traceparent hold", () => {
    const property = fc.property(text, text, (query, traceparent) => {
      const id = from({ traceparent }, `/?correlation_id=${query}`);
      return /^[ -~]{1,128}$/.test(id);
    });
    fc.assert(property, runs);
  });
});

describe("traceparent", () => {
  it("gives its trace ID, but for version ff, zeros, and further fields in version 00", () => {
    const version = fc.oneof(hex(2), fc.constantFrom("00", "ff"));
    const trace = fc.oneof(hex(32), fc.constant("0".repeat(32)));
    const property = fc.property(version, trace, hex(16), fc.constantFrom("", "-more", "x"), (v, id, span, rest) => {
      const valid = v !== "ff" && /[^0]/.test(id) && (rest === "" || (rest === "-more" && v !== "00"));
      return traceIdOf(`${v}-${id}-${span}-01${rest}`) === (valid ? id : undefined);
    });
    fc.assert(property, runs);
  });

  it("gives nothing with a character missing", () => {
    const whole = `00-${TRACE}-b7ad6b7169203331-01`;
    const cut = [...whole].map((_, at) => traceIdOf(whole.slice(0, at) + whole.slice(at + 1)));
    expect(new Set(cut)).toEqual(new Set([undefined]));
  });
});

describe("withCorrelationId", () => {
  it("holds each job's ID for that job alone, and makes one where there is none", async () => {
    const jobs = ["job-1", "job-2", undefined].map((id) =>
      withCorrelationId(id, () => sleep(1).then(currentCorrelationId)),
    );
    expect(await Promise.all(jobs)).toEqual(["job-1", "job-2", expect.stringMatching(UUID)]);
    expect(currentCorrelationId()).toBeUndefined();
  });
});
