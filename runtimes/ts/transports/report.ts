import type { ApplicationError } from "../core/errors/application-error.js";
import { copyWith } from "../core/model/copy.js";
import { SENSITIVE } from "../core/model/definition.js";
import type { Severity } from "../core/model/description.js";
import { mask } from "../core/model/mask.js";
import type { Exchange } from "./exchange.js";
import { logLine } from "./log.js";
import type { BoundaryOptions, ErrorReport } from "./options.js";
import { catchIfPromise } from "./recognise.js";

export type Failure = Pick<ErrorReport, "thrown" | "error" | "status" | "severity" | "correlationId">;

const SEVERITIES: readonly Severity[] = ["info", "warning", "error", "critical"];

/** The severity of an error that is answered with this status. */
export function severityOf(error: ApplicationError, status: number): Severity {
  return SEVERITIES.find((severity) => severity === error.severity) ?? (status >= 500 ? "error" : "info");
}

/** Hands a failure to `onError`, or to the default log. It never throws. */
export function report<R>(failure: Failure, exchange: Exchange<R>, options: BoundaryOptions<R>): void {
  const { thrown, error, status, severity, correlationId } = failure;
  if (!options.onError && status < 500 && severity !== "error" && severity !== "critical") return;

  const record: ErrorReport = {
    error: reported(error, correlationId),
    thrown,
    severity,
    status,
    correlationId,
    requestId: exchange.correlationId,
    method: exchange.method,
    path: exchange.url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, ""),
  };
  // Services log the report whole, and a client's error prints its request's credentials.
  Object.defineProperty(record, "thrown", { enumerable: false });
  if (options.onError) callHook(() => options.onError?.(record, exchange.request), record, options);
  else writeLog(record, options);
}

function reported(error: ApplicationError, correlationId: string): ApplicationError {
  if (!error[SENSITIVE]) return error.correlationId ? error : copyWith(error, { correlationId });
  // A logger without a serializer calls `toJSON`, which on the error itself writes for the caller.
  const stamped = copyWith(error, { correlationId });
  return Object.defineProperty(copyWith(stamped, {}), "toJSON", { value: () => mask(stamped.toJSON()) });
}

function callHook(hook: () => unknown, record: ErrorReport, options: BoundaryOptions<never>): void {
  // The failure would otherwise go unrecorded, and so would the broken hook.
  const fallBack = (reason: unknown) => writeLog(record, options, { reason });
  try {
    catchIfPromise(hook(), fallBack);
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
