// The envelope `{ code, message, details, trace_id, retryable, retry_after }`, whose delay is a Go duration.
import type { ErrorDescription } from "../../core/model/description.js";
import { ownValue, setOwn } from "../../core/model/value.js";
import { markedDetails } from "../../core/write/pip.js";
import { writeDuration } from "../duration.js";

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
    const earlier = ownValue(fields, field);
    setOwn(fields, field, (earlier ? `${earlier}; ` : "") + (description ?? code));
  }
  return fields;
}
