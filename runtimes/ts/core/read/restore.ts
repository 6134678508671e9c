import type { ApplicationError } from "../errors/application-error.js";
import { classOfCategory } from "../errors/category-class.js";
import type { Catalog } from "../errors/declare.js";
import { closestCategory } from "../model/category.js";
import { type ErrorClass, errorWithoutStack } from "../model/copy.js";
import { DEFINITION, RECEIVED, SENSITIVE } from "../model/definition.js";
import { readDetails } from "../model/details.js";
import { MAX_LEVELS, Refusal, TOO_MANY_ERRORS, TOO_MANY_LEVELS } from "../model/limits.js";
import { toViolation } from "../model/members.js";
import { renderMessage } from "../model/message.js";
import { hideSensitive, joinMarks } from "../model/sensitive.js";
import { isRecord } from "../model/value.js";
import { startWalk, THREW, takeText, type Walk } from "../model/walk.js";
import { declaredClass } from "./lookup.js";
import { isRegular, type Members, readMembers, readRecord } from "./read-members.js";

export interface DecodeOptions {
  /** The `catalog` of each generated file whose classes should be restored. */
  readonly catalogs?: readonly Catalog[] | undefined;
}

export function unreadable(reason: string): ApplicationError {
  return restore({ domain: "errwire", code: "UNREADABLE_ERROR", details: { reason } });
}

/**
 * Restores the closest type for a description, and never throws. A reader of another format passes `foreign`, so that
 * a catalog's class completes what that format could not say.
 */
export function restore(
  source: unknown,
  options?: DecodeOptions,
  foreign = false,
  walk = startWalk(),
): ApplicationError {
  try {
    if (!isRecord(source)) throw new Refusal("it is not an object");
    const error = restoreTree(source, options?.catalogs ?? [], foreign, walk, 0);
    return walk.cutReason ? unreadable(walk.cutReason) : error;
  } catch (thrown) {
    return unreadable(thrown instanceof Refusal ? thrown.reason : THREW);
  }
}

function restoreTree(
  source: Record<string, unknown>,
  catalogs: readonly Catalog[],
  allForeign: boolean,
  walk: Walk,
  level: number,
): ApplicationError {
  if (level > MAX_LEVELS) throw new Refusal(TOO_MANY_LEVELS);
  if (walk.errors-- <= 0) throw new Refusal(TOO_MANY_ERRORS);
  const members: Members = !allForeign && isRegular(source) ? source : readMembers(source, allForeign, walk);
  const { category, status, code, message, domain, extensions } = members;
  const foreign = allForeign || members.retryable === undefined;
  if (!level && !(category || status || code || message)) {
    throw new Refusal("it has no category, status, code or message");
  }

  const sentDetails = readRecord(members.details, walk);
  const declared = code ? declaredClass(catalogs, domain, code) : undefined;
  const details = declared && readDetails(declared.prototype[DEFINITION], sentDetails ?? {}, foreign);
  const type: ErrorClass = details ? declared : classOfCategory(category, status);
  const definition = type.prototype[DEFINITION];
  const completes = details && foreign ? definition : undefined;

  const text =
    message || renderMessage(definition.message, details ?? {}) || closestCategory(definition.category).message;
  const stack = members.stack_trace;
  const error = errorWithoutStack(type, text);
  error.stack = stack || `${definition.name}: ${text}`;
  error.category = completes?.category || category || definition.category;
  error.status = status ?? definition.status;
  error.code = (!details && code) || definition.code;
  error.retryable = members.retryable ?? definition.retryable;
  error.domain = definition.domain || domain || undefined;
  error.details = details ?? sentDetails ?? error.details;
  error.remote = true;

  const { hint = completes?.renderHint?.(error.details) ?? completes?.hint, help_url: helpUrl = completes?.helpUrl } =
    members;
  const { severity = completes?.severity, visibility = completes?.visibility } = members;
  const { retry_after_ms: retryAfterMs = completes?.retryAfterMs } = members;
  const context = readRecord(members.context, walk);
  const causes = members.causes?.length
    ? members.causes
    : members.cause && [{ message: members.cause, retryable: false }];
  if (members.correlation_id) error.correlationId = members.correlation_id;
  if (members.type) error.type = members.type;
  if (members.truncated) error.truncated = true;
  if (context) error.context = context;
  if (members.operations) error.operations = members.operations.map((operation) => takeText(operation, walk));
  if (members.violations) {
    error.violations = members.violations.map((it) => ({ field: "", description: "", ...toViolation(it, walk) }));
  }
  if (retryAfterMs !== undefined) error.retryAfterMs = Math.ceil(retryAfterMs) + 0;
  if (hint) error.hint = hint;
  if (helpUrl) error.helpUrl = helpUrl;
  if (severity) error.severity = severity;
  if (visibility) error.visibility = visibility;
  if (causes) error.causes = causes.map((cause) => restoreTree(cause, catalogs, allForeign, walk, level + 1));

  const differs = details && !foreign && (code !== error.code || !domain || details !== (sentDetails ?? details));
  if (differs || extensions || stack) {
    error[RECEIVED] = { sent: differs ? { domain, code, details: sentDetails } : undefined, extensions, stack };
  }
  // The catalog's paths count also where the details do not fit it.
  const declaredMark = declared?.prototype[DEFINITION].sensitive;
  if (members.sensitive?.length || declaredMark) error[SENSITIVE] = joinMarks(members.sensitive, declaredMark);
  return hideSensitive(error);
}
