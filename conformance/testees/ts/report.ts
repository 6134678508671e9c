import { ApplicationError } from "errwire";
import type { Generated } from "./generated.js";
import { tagged } from "./values.js";

export function report(error: Error, generated: Generated): object {
  if (!(error instanceof ApplicationError)) return { class: error.name, message: error.message };
  const { category, status, code, message, retryable } = error;
  const optional = withoutEmpty({
    class: generated.names.get(error.constructor),
    remote: error.remote,
    domain: error.domain,
    details: tagged(error.details),
    correlation_id: error.correlationId,
    violations: error.violations.map(withoutEmpty),
    retry_after_ms: error.retryAfterMs,
    hint: error.hint,
    help_url: error.helpUrl,
    truncated: error.truncated,
    type: error.type,
    causes: error.causes.map((cause) => report(cause, generated)),
    operations: error.operations,
    context: error.context,
    stack_trace: error.stackTrace,
    severity: error.severity,
    visibility: error.visibility,
  });
  return { category, status, code, message, retryable, ...optional };
}

function withoutEmpty(members: object): object {
  const isEmpty = (value: unknown) =>
    typeof value === "object" && value !== null ? Object.keys(value).length === 0 : !value && value !== 0;
  return Object.fromEntries(Object.entries(members).filter(([, value]) => !isEmpty(value)));
}
