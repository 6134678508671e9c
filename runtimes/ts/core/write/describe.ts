import { answerOf } from "../model/answer.js";
import { classify, type Facts } from "../model/classify.js";
import { RECEIVED } from "../model/definition.js";
import type { Audience, ErrorDescription } from "../model/description.js";
import { MAX_ERRORS, MAX_LEVELS, TOO_MANY_ERRORS } from "../model/limits.js";
import { causesOf, flatten, lastCauseOf } from "../model/tree.js";
import { setOwn, toRecord } from "../model/value.js";
import { takeText, type Walk } from "../model/walk.js";
import { describeBy, publicMembers, publicView, wireList } from "./public-view.js";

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
  // Anything but the exact word is taken as the audience that gets less.
  const isPublic = (options?.audience ?? "internal") !== "internal";
  return describeBy(
    (walk) =>
      isPublic
        ? publicView(answerOf(thrown) ?? classify(thrown), walk)
        : internalView(thrown, [], options?.stack !== false, walk),
    finish,
  );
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

  const operations = wireList(error.operations, walk)?.map(String);
  const context = toRecord(error.context, walk);
  const stack = withStack && takeText(coded ? coded.stackTrace : error.stack, walk);
  const extensions = toRecord(error[RECEIVED]?.extensions, walk);
  if (operations) description.operations = operations;
  if (context) description.context = context;
  if (stack) description.stack_trace = stack;
  if (extensions) for (const key of Object.keys(extensions)) setOwn(description, key, extensions[key]);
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
      walk.cutReason = TOO_MANY_ERRORS;
      continue;
    }
    // Errors are taken depth first, so only the chain of first causes gets here with no other error taken.
    const isChainEnd = level === MAX_LEVELS && walk.errors + level === MAX_ERRORS;
    const taken = isChainEnd && causesOf(answerOf(cause) ?? cause).length ? lastCauseOf(cause) : cause;
    if (taken !== cause) walk.cutReason = TOO_MANY_ERRORS;
    described.push(internalView(taken, ancestors, withStack, walk));
  }
  return described;
}
