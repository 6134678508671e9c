// The envelope `{ code, message, details, trace_id, retryable, retry_after }`, whose delay is a Go duration.
import type { ErrorDescription } from "../../core/description.js";
import { markedDetails } from "../../core/pip.js";
import { isRecord, own, put } from "../../core/value.js";
import { writeDuration } from "../duration.js";
import type { Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { readViolations } from "../foreign/violations.js";

/** Go's durations end at 2^63 nanoseconds. */
const MAX_DELAY = 9_223_372_036_854;

export function toEnvelope(error: ErrorDescription): Record<string, unknown> {
  const { code, message, retryable, retry_after_ms: delay } = error;
  const details = markedDetails(error);
  return {
    code,
    message,
    details: error.violations ? { fields: fieldsOf(error), ...details } : details,
    trace_id: error.correlation_id,
    retryable,
    retry_after: delay === undefined ? undefined : writeDuration(Math.min(delay, MAX_DELAY)),
  };
}

/** The envelope has one text for each field. */
function fieldsOf({ violations = [] }: ErrorDescription): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const { field = "", description, code = "" } of violations) {
    const earlier = own(fields, field);
    put(fields, field, (earlier ? `${earlier}; ` : "") + (description ?? code));
  }
  return fields;
}

export const readEnvelope: Reader = (body) => {
  if (typeof body.code !== "string" || typeof body.message !== "string") return undefined;
  if (!["retryable", "trace_id", "retry_after"].some((key) => key in body)) return undefined;
  const members = new Unread(body);
  const code = members.text("code");
  const details = members.record("details");
  const { fields, ...others } = details ?? {};
  const violations = isRecord(fields) ? readViolations(fields) : undefined;
  // Under another code, `fields` may be a detail that a catalog declares.
  const kept = violations && code === "VALIDATION_FAILED" ? others : details;
  return withRemainder({ code, message: members.text("message"), details: kept, violations }, members);
};
