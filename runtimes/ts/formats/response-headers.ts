import { isRecord } from "../core/value.js";
import { readAwsHeaders } from "./bodies/aws.js";
import { readBearerChallenge } from "./bodies/oauth2.js";
import { parseErrorCode } from "./error-code-header.js";
import { asCorrelationId, type Draft, type Head } from "./foreign/draft.js";
import { parseRetryAfter } from "./retry-after.js";

/** Adds to a description what its body lacks and the response's headers hold. */
export function completeByHeaders(source: Record<string, unknown>, head: Head, foreign: boolean): void {
  // Pip.Services 4 says `trace_id`, which the core reads only where `correlation_id` is absent.
  if (!source.correlation_id && !(foreign && source.trace_id)) {
    const id = asCorrelationId(head.header("x-request-id")) ?? asCorrelationId(head.header("x-correlation-id"));
    if (id) source.correlation_id = id;
  }
  if ((source.retry_after_ms ?? null) === null) {
    const delay = parseRetryAfter(head.header("retry-after"), head.header("date"));
    if (delay !== undefined) source.retry_after_ms = delay;
  }
  if (!foreign) return;
  const drafts: (Draft | undefined)[] = [
    parseErrorCode(head.header("x-error-code")),
    readAwsHeaders(head),
    readBearerChallenge(head),
  ];
  for (const draft of drafts) {
    // A header that names another error than the body says nothing about this one.
    if (!draft || (source.code && draft.code && draft.code !== source.code)) continue;
    for (const [member, value] of Object.entries(draft)) source[member] ||= value;
    if (draft.details && isRecord(source.details)) source.details = { ...draft.details, ...source.details };
  }
}
