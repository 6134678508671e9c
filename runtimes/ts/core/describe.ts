import { answerOf } from "./answer.js";
import { closestCategory, isErrorStatus } from "./category.js";
import { classify, type Facts, isInternal } from "./classify.js";
import { RECEIVED, SENSITIVE } from "./definition.js";
import type { Audience, ErrorDescription, JsonValue } from "./description.js";
import { MAX_ERRORS, MAX_LEVELS, TOO_MANY_ERRORS } from "./limits.js";
import { isDelay, toViolation } from "./members.js";
import { causesOf, flatten, lastCauseOf } from "./tree.js";
import { put, toRecord, toValue } from "./value.js";
import { startWalk, THREW, takeText, type Walk } from "./walk.js";

export interface DescribeOptions {
  /** The default is `internal`, which is everything. */
  readonly audience?: Audience | undefined;
  /** Whether the internal audience gets stacks. The default is `true`. */
  readonly stack?: boolean | undefined;
}

/**
 * Describes any thrown value, and never throws. The description is a fresh copy within every limit but that of size,
 * which depends on the form: `finish` sees to it.
 */
export function describe<T>(
  thrown: unknown,
  options: DescribeOptions | undefined,
  finish: (description: ErrorDescription, walk: Walk) => T,
): T {
  const walk = startWalk();
  // Anything but the exact word is taken as the audience that gets less.
  const isPublic = (options?.audience ?? "internal") !== "internal";
  let description: ErrorDescription;
  try {
    description = isPublic
      ? publicView(answerOf(thrown) ?? classify(thrown), walk)
      : internalView(thrown, [], options?.stack !== false, walk);
  } catch {
    description = publicView(classify(""), walk);
    walk.cut = THREW;
  }
  if (walk.cut) description.truncated = true;
  return finish(description, walk);
}

function publicView(error: Facts, walk: Walk): ErrorDescription {
  if (!isInternal(error)) return publicMembers(error, walk);
  const { category, status, retryable, retryAfterMs, correlationId } = error;
  return publicMembers({ category, status, code: "", message: "", retryable, retryAfterMs, correlationId }, walk);
}

function publicMembers(error: Facts, walk: Walk): ErrorDescription {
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
  const violations = listOf(error.violations, walk)?.map((violation) => toViolation(violation, startWalk()));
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

function listOf(items: readonly unknown[] | undefined, walk: Walk): JsonValue[] | undefined {
  const list = items?.length && toValue(items, walk);
  return Array.isArray(list) && list.length ? list : undefined;
}

function internalView(thrown: unknown, ancestors: unknown[], withStack: boolean, walk: Walk): ErrorDescription {
  const coded = answerOf(thrown);
  const error: Facts = coded ?? classify(thrown, walk);
  const description = publicMembers(error, walk);
  walk.errors--;

  const type = takeText(error.type, walk);
  const severity = takeText(error.severity, walk);
  const visibility = takeText(error.visibility, walk);
  if (type) description.type = type;
  if (severity) description.severity = severity;
  if (visibility) description.visibility = visibility;

  // Causes come before what is shed before them, so that they are the last to find no room.
  const causes = error.causes?.length
    ? describeCauses(error.causes, [...ancestors, thrown], withStack, walk)
    : undefined;
  if (causes?.[0]) {
    description.causes = causes;
    description.cause = causes[0].message;
  }

  const operations = listOf(error.operations, walk)?.map(String);
  const context = toRecord(error.context, walk);
  const stack = withStack && takeText(coded ? coded.stackTrace : error.stack, walk);
  const extensions = toRecord(error[RECEIVED]?.extensions, walk);
  if (operations) description.operations = operations;
  if (context) description.context = context;
  if (stack) description.stack_trace = stack;
  if (extensions) for (const key of Object.keys(extensions)) put(description, key, extensions[key]);
  return description;
}

function describeCauses(
  causes: readonly unknown[],
  ancestors: unknown[],
  withStack: boolean,
  walk: Walk,
): ErrorDescription[] {
  const described: ErrorDescription[] = [];
  const level = ancestors.length;
  for (const cause of flatten(causes)) {
    if (level > MAX_LEVELS || walk.errors <= 0 || ancestors.includes(cause)) {
      walk.cut = TOO_MANY_ERRORS;
      continue;
    }
    // Errors are taken depth first, so only the chain of first causes gets here with no other error taken.
    const isChainEnd = level === MAX_LEVELS && walk.errors + level === MAX_ERRORS;
    const taken = isChainEnd && causesOf(answerOf(cause) ?? cause).length ? lastCauseOf(cause) : cause;
    if (taken !== cause) walk.cut = TOO_MANY_ERRORS;
    described.push(internalView(taken, ancestors, withStack, walk));
  }
  return described;
}
