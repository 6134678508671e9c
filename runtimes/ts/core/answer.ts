import type { ApplicationError } from "./application-error.js";
import { asError, textOf } from "./classify.js";
import { amend } from "./copy.js";
import { MAX_ERRORS } from "./limits.js";
import { causesOf, isCoded, membersOf } from "./tree.js";

/** The coded error that a value answers as: itself, or the one that its uncoded wrappers and groups hold. */
export function answerOf(value: unknown, search = { left: MAX_ERRORS }): ApplicationError | undefined {
  if (isCoded(value)) return value;
  const causes = causesOf(value).slice(0, MAX_ERRORS);
  if (!causes.length || textOf(value, "code") || search.left-- <= 0) return undefined;
  const answers = causes.map((cause) => answerOf(cause, search));
  const [inner, second] = answers.filter((answer) => answer);
  if (!inner || second) return undefined;

  const text = textOf(value, "message");
  const causeText = textOf(causes[0], "message");
  const repeats = !membersOf(value) && `: ${text}`.endsWith(`: ${causeText}`);
  const operation = repeats ? text.slice(0, -causeText.length - 2) : text;
  const others = causes.filter((_, index) => !answers[index]).map(asError);
  return amend(inner, {
    operations: operation ? [operation, ...inner.operations] : inner.operations,
    causes: [...inner.causes, ...others],
  });
}
