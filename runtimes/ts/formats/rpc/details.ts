// Writes the details of google/rpc/error_details.proto, in their JSON form. Every carrier of a Status goes through it.
import type { ErrorDescription, Violation } from "../../core/model/description.js";
import { stringDetails } from "../../core/write/pip.js";
import { writeDuration } from "../duration.js";

export interface Detail {
  readonly typeName: string;
  readonly fields: Record<string, unknown>;
}

export interface Localized {
  readonly locale: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

export const TYPE_URL_PREFIX = "type.googleapis.com/";

/** A `google.protobuf.Duration` holds at most 10,000 years. */
const MAX_DELAY = 315_576_000_000_000;

export function typeNameOf(url: string): string {
  return url.slice(url.lastIndexOf("/") + 1);
}

/** The details that stock clients know. */
export function standardDetails(error: ErrorDescription, localized?: Localized): Detail[] {
  const { code: reason, domain, retry_after_ms: delay, correlation_id: requestId, hint, help_url: url } = error;
  const details = [detail("ErrorInfo", { reason, domain, metadata: error.details && stringDetails(error) })];
  if (delay !== undefined) details.push(detail("RetryInfo", { retryDelay: writeDuration(Math.min(delay, MAX_DELAY)) }));
  if (requestId) details.push(detail("RequestInfo", { requestId }));
  if (hint || url) details.push(detail("Help", { links: [{ description: hint, url }] }));
  if (localized) details.push(detail("LocalizedMessage", { locale: localized.locale, message: localized.message }));
  if (error.violations) details.push(violationsDetail(error.category, error.violations));
  return details;
}

function detail(name: string, fields: Record<string, unknown>): Detail {
  return { typeName: `google.rpc.${name}`, fields };
}

function violationsDetail(category: string, violations: readonly Partial<Violation>[]): Detail {
  if (category === "TooManyRequests") {
    return detail("QuotaFailure", {
      violations: violations.map(({ field, description }) => ({ subject: field, description })),
    });
  }
  if (category === "FailedPrecondition") {
    return detail("PreconditionFailure", {
      violations: violations.map(({ field, description, code }) => ({ type: code, subject: field, description })),
    });
  }
  return detail("BadRequest", {
    fieldViolations: violations.map(({ field, description, code }) => ({ field, description, reason: code })),
  });
}
