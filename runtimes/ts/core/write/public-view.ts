import { closestCategory, isErrorStatus } from "../model/category.js";
import { type Facts, isInternal } from "../model/classify.js";
import { RECEIVED, SENSITIVE } from "../model/definition.js";
import type { ErrorDescription, JsonValue } from "../model/description.js";
import { isDelay, toViolation } from "../model/members.js";
import { toRecord, toValue } from "../model/value.js";
import { startWalk, THREW, takeText, type Walk } from "../model/walk.js";

/** Makes a description by `view`, and marks it where something was cut. It never throws. */
export function describeBy<T>(
  view: (walk: Walk) => ErrorDescription,
  finish: (description: ErrorDescription, walk: Walk) => T,
): T {
  const walk = startWalk();
  let description: ErrorDescription;
  try {
    description = view(walk);
  } catch {
    description = publicMembers({ category: "", status: 0, code: "", message: "", retryable: false }, walk);
    walk.cutReason = THREW;
  }
  if (walk.cutReason) description.truncated = true;
  return finish(description, walk);
}

/** What the public sees of an error. */
export function publicView(error: Facts, walk: Walk): ErrorDescription {
  if (!isInternal(error)) return publicMembers(error, walk);
  const { category, status, retryable, retryAfterMs, correlationId } = error;
  return publicMembers({ category, status, code: "", message: "", retryable, retryAfterMs, correlationId }, walk);
}

/** The members that are for every audience, whatever the error's visibility. */
export function publicMembers(error: Facts, walk: Walk): ErrorDescription {
  const sent = error[RECEIVED]?.sent ?? error;
  const defaults = () => closestCategory(error.category, error.status);
  const description: ErrorDescription = {
    category: takeText(error.category, walk) || defaults().name,
    status: isErrorStatus(error.status) ? error.status : defaults().status,
    code: takeText(sent.code, walk) || defaults().code,
    message: takeText(error.message, walk) || defaults().message,
    retryable: error.retryable === true,
  };
  const domain = takeText(sent.domain, walk);
  const correlationId = takeText(error.correlationId, walk);
  const details = toRecord(sent.details, walk);
  const violations = wireList(error.violations, walk)?.map((violation) => toViolation(violation, startWalk()));
  const hint = takeText(error.hint, walk);
  const helpUrl = takeText(error.helpUrl, walk);
  if (domain) description.domain = domain;
  if (details) description.details = details;
  if (error[SENSITIVE]) description.sensitive = [...error[SENSITIVE]];
  if (correlationId) description.correlation_id = correlationId;
  if (violations) description.violations = violations;
  if (isDelay(error.retryAfterMs)) description.retry_after_ms = Math.ceil(error.retryAfterMs) + 0;
  if (hint) description.hint = hint;
  if (helpUrl) description.help_url = helpUrl;
  if (error.truncated) description.truncated = true;
  return description;
}

export function wireList(items: readonly unknown[] | undefined, walk: Walk): JsonValue[] | undefined {
  const list = items?.length && toValue(items, walk);
  return Array.isArray(list) && list.length ? list : undefined;
}
