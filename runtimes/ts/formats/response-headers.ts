import { isRecord } from "../core/model/value.js";
import { parseChallenge } from "./challenge.js";
import { parseErrorCode } from "./error-code-header.js";
import { type Draft, type Head, headerOf, NO_HEAD } from "./foreign/draft.js";
import { plainName } from "./foreign/plain-name.js";
import { asShapeName, asZeros, codeHeaders, idHeaders, millisecondHeaders, retryHeaders } from "./gen/basics.js";
import { parseRetryAfter } from "./retry-after.js";

/** The ID, unless it is the zeros of a tracer that is switched off. */
export function asCorrelationId(id: string): string | undefined {
  return id && !asZeros(id, NO_HEAD) ? id : undefined;
}

function asMilliseconds(text: string): number | undefined {
  return /^\d{1,15}(\.\d{1,15})?$/.test(text) ? Number(text) : undefined;
}

function asFlag(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
}

/** What `read` makes of the first header that an entry names. Of several that one entry names, the shortest is first. */
function firstHeader<T>(head: Head, entries: readonly string[], read: (value: string) => T | undefined): T | undefined {
  for (const entry of entries) {
    const fits = (name: string) => (entry[0] === "*" ? name.endsWith(entry.slice(1)) : name === entry);
    const names = [...head.headers.keys()].filter((name) => fits(plainName(name)));
    for (const name of names.sort().sort((a, b) => a.length - b.length)) {
      const value = read(headerOf(head, name));
      if (value !== undefined) return value;
    }
  }
  return undefined;
}

const isAbsent = (value: unknown) => (value ?? "") === "";

/** Adds to a description what its body lacks and the response's headers hold. */
export function completeByHeaders(source: Draft, head: Head, foreign: boolean): void {
  const fill = (member: string, value: unknown) => {
    if (isAbsent(source[member]) && value !== undefined) source[member] = value;
  };
  // Pip.Services 4 says `trace_id`, which the core reads only where `correlation_id` is absent.
  const hasTraceId = foreign && typeof source.trace_id === "string" && source.trace_id;
  if (!hasTraceId) fill("correlation_id", firstHeader(head, idHeaders, asCorrelationId));
  fill("retry_after_ms", firstHeader(head, millisecondHeaders, asMilliseconds));
  fill("retry_after_ms", parseRetryAfter(headerOf(head, "retry-after"), headerOf(head, "date")));
  if (!foreign) return;
  fill("retryable", firstHeader(head, retryHeaders, asFlag));

  // A header that names another error than the body says nothing about this one.
  const names = (code: unknown) => {
    fill("code", code);
    return code !== undefined && source.code === code;
  };
  const identity = parseErrorCode(headerOf(head, "x-error-code"));
  if (names(identity?.code)) fill("domain", identity?.domain);
  names(firstHeader(head, codeHeaders, (value) => asShapeName(value, head)));
  // The Bearer challenge of RFC 6750, section 3.
  const bearer = parseChallenge(headerOf(head, "www-authenticate"), "Bearer");
  if (!bearer || !names(bearer.get("error") || undefined)) return;
  fill("message", bearer.get("error_description"));
  fill("help_url", bearer.get("error_uri"));
  const [scope, details] = [bearer.get("scope"), source.details ?? {}];
  if (scope && isRecord(details)) source.details = { scope, ...details };
}
