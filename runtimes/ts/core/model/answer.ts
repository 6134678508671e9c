import { asError, isInternal } from "./classify.js";
import type { CodedError } from "./coded-error.js";
import { copyWith } from "./copy.js";
import { MAX_ERRORS } from "./limits.js";
import { isCoded, readForeign } from "./tree.js";

/** The coded error that a value answers as: itself, or the one that its uncoded wrappers and groups hold. */
export function answerOf(value: unknown, search = { left: MAX_ERRORS }): CodedError | undefined {
  if (isCoded(value)) return value;
  const { code, message = "", causes, isGroup } = readForeign(value);
  if (!causes.length || code || search.left-- <= 0) return undefined;
  const answers = causes.slice(0, MAX_ERRORS).map((cause) => answerOf(cause, search));
  const coded = answers.filter((answer) => answer !== undefined);
  const [first] = coded;
  const agree = answers.every((answer) => answer?.code === first?.code && answer?.domain === first?.domain);
  if (!first || (coded.length > 1 && !agree)) return undefined;

  const tail = `: ${readForeign(causes[0]).message}`;
  const operation = !isGroup && `: ${message}`.endsWith(tail) ? message.slice(0, -tail.length) : message;
  const at = answers.indexOf(first);
  const others = causes.slice(0, MAX_ERRORS + 1).filter((_, index) => index !== at);
  // The violations get the first member's audience, so none may come from a member that has a narrower one.
  const joined = coded.filter((it) => (first.remote || !it.remote) && (isInternal(first) || !isInternal(it)));
  return copyWith(first, {
    operations: operation ? [operation, ...first.operations] : first.operations,
    causes: [...first.causes, ...others.map(asError)],
    violations: joined.flatMap((it) => it.violations),
  });
}
