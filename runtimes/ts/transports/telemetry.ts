import type { ErrorDescription } from "../core/model/description.js";
import { type LogOptions, serializeError } from "./log.js";

// An interface would not be assignable to OpenTelemetry's `Attributes`.
type ErrorAttributes = Record<"error.type" | "exception.type" | "exception.message" | "exception.stacktrace", string>;

function stacksOf(error: ErrorDescription): string[] {
  return [
    error.stack_trace ?? `${error.type ?? error.code}: ${error.message}`,
    ...(error.causes ?? []).flatMap(stacksOf),
  ];
}

/** Any thrown value as attributes for an OpenTelemetry span, event or log record. It never throws. */
export function toOtelAttributes(error: unknown, options?: LogOptions): ErrorAttributes {
  const description = serializeError(error, options);
  const { domain, code, type, message } = description;
  return {
    // Metrics group by this one, so it is the identity, which is the same in every language.
    "error.type": domain ? `${domain}/${code}` : code === "UNKNOWN" ? (type ?? "_OTHER") : code,
    "exception.type": type ?? code,
    "exception.message": message,
    "exception.stacktrace": stacksOf(description).join("\nCaused by: "),
  };
}
