// The details of google/rpc/error_details.proto, in their JSON form. Every carrier of a Status goes through this form.
import type { ErrorDescription, Violation } from "../../core/description.js";
import { stringDetails } from "../../core/pip.js";
import { put } from "../../core/value.js";
import { parseDuration, writeDuration } from "../duration.js";
import { asCorrelationId, type Draft } from "../foreign/draft.js";
import { Unread } from "../foreign/unread.js";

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

/** Of two details of one type the first counts, but violations add up. A type with no home is kept under its name. */
export function readStandardDetails(details: readonly Detail[]): Draft {
  const draft: Draft = {};
  const violations: Partial<Violation>[] = [];
  const others: Record<string, unknown> = {};
  for (const { typeName, fields } of details) {
    const members = new Unread(fields);
    switch (typeName) {
      case "google.rpc.ErrorInfo":
        if (draft.code) break;
        draft.code = members.text("reason");
        draft.domain = members.text("domain");
        draft.details = members.record("metadata");
        break;
      case "google.rpc.RetryInfo":
        draft.retry_after_ms ??= parseDuration(members.text("retrydelay") ?? "");
        break;
      case "google.rpc.RequestInfo":
        draft.correlation_id ??= members.take(asCorrelationId, "requestid");
        break;
      case "google.rpc.Help": {
        if (draft.hint || draft.help_url) break;
        const link = new Unread(members.list("links")?.[0]);
        draft.hint = link.text("description");
        draft.help_url = link.text("url");
        break;
      }
      case "google.rpc.LocalizedMessage":
        draft.message ??= members.text("message");
        break;
      case "google.rpc.DebugInfo":
        draft.context ??= { detail: members.text("detail"), stack_entries: members.list("stackentries") };
        break;
      case "google.rpc.BadRequest":
      case "google.rpc.PreconditionFailure":
      case "google.rpc.QuotaFailure":
        for (const item of members.list("fieldviolations", "violations") ?? []) violations.push(readViolation(item));
        break;
      default:
        put(others, typeName, fields);
    }
  }
  return { ...draft, details: { ...others, ...draft.details }, violations: violations.length ? violations : undefined };
}

function readViolation(item: unknown): Partial<Violation> {
  const members = new Unread(item);
  return {
    field: members.text("field", "subject", "quotametric") ?? "",
    description: members.text("description") ?? "",
    code: members.text("reason", "type", "quotaid"),
  };
}
