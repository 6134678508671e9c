import type { ApplicationError } from "../core/application-error.js";
import { amend } from "../core/copy.js";
import type { Severity } from "../core/description.js";
import type { Exchange } from "./exchange.js";
import { logLine } from "./log.js";
import type { BoundaryOptions, ErrorReport } from "./options.js";
import { disarm } from "./recognise.js";

export interface Failure {
  readonly error: ApplicationError;
  /** The status that was answered. */
  readonly status: number;
  /** Whether the response had already started. */
  readonly late: boolean;
}

const SEVERITIES: readonly Severity[] = ["info", "warning", "error", "critical"];

function severityOf({ error, status, late }: Failure): Severity {
  const own = error.severity ? SEVERITIES.find((severity) => severity === error.severity) : undefined;
  if (late) return own === "critical" ? own : "error";
  return own ?? (status >= 500 ? "error" : "info");
}

/** Hands a failure to `onError`, or to the default log. It never throws. */
export function report<R>(failure: Failure, exchange: Exchange<R>, options: BoundaryOptions<R>): void {
  const { error, status } = failure;
  const severity = severityOf(failure);
  if (!options.onError && status < 500 && severity !== "error" && severity !== "critical") return;

  const requestId = exchange.correlationId;
  const record: ErrorReport = {
    error: error.correlationId ? error : amend(error, { correlationId: requestId }),
    severity,
    status,
    correlationId: error.correlationId || requestId,
    requestId,
    method: exchange.method,
    path: exchange.url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, ""),
  };
  if (options.onError) callHook(() => options.onError?.(record, exchange.request), record, options);
  else writeLog(record, options);
}

function callHook(hook: () => unknown, record: ErrorReport, options: BoundaryOptions<never>): void {
  // The failure would otherwise go unrecorded, and so would the broken hook.
  const fallBack = (reason: unknown) => writeLog(record, options, { reason });
  try {
    disarm(hook(), fallBack);
  } catch (reason) {
    fallBack(reason);
  }
}

function writeLog(record: ErrorReport, options: BoundaryOptions<never>, hookFailure?: { reason: unknown }): void {
  try {
    // Unlike a write to `process.stderr`, this works on every platform and survives a closed pipe.
    console.error(logLine(record, options, hookFailure));
  } catch {
    // There is nowhere left to say so, and the caller still needs its answer.
  }
}
