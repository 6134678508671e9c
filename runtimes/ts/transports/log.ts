import type { ErrorDescription } from "../core/model/description.js";
import { mask } from "../core/model/mask.js";
import { toDescription } from "../core/write/encode.js";
import type { ErrorReport } from "./options.js";

export interface LogOptions {
  /** Whether to leave out the frames of Node and of `node_modules`. The default is `false`. */
  readonly trimStacks?: boolean | undefined;
}

const OTHERS_FRAME = /[\\/]node_modules[\\/]|[ (]node:|\(<anonymous>\)$/;

function trim(description: ErrorDescription): void {
  const lines = description.stack_trace?.split("\n");
  const kept = lines?.filter((line) => !line.startsWith("    at ") || !OTHERS_FRAME.test(line));
  if (kept) description.stack_trace = kept.join("\n");
  description.causes?.forEach(trim);
}

/**
 * Any thrown value as plain data for a log: the whole tree, with stacks, and with sensitive details masked. It is a pino
 * serializer, and never throws.
 */
export function serializeError(error: unknown, options?: LogOptions): ErrorDescription {
  const description = mask(toDescription(error));
  if (options?.trimStacks) trim(description);
  return description;
}

/** The default log's record. No text in it can start a line or steer a terminal. */
export function logLine(report: ErrorReport, options: LogOptions, hookFailure?: { reason: unknown }): string {
  const error = serializeError(report.error, options);
  const line = JSON.stringify({
    time: new Date().toISOString(),
    level: report.severity,
    message: error.message,
    correlation_id: error.correlation_id,
    request_id: report.requestId === error.correlation_id ? undefined : report.requestId,
    method: report.method,
    path: report.path,
    status: report.status,
    error,
    hook_error: hookFailure && serializeError(hookFailure.reason, options),
  });
  return line.replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
