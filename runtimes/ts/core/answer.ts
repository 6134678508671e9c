import type { ApplicationError } from "./application-error.js";
import { asError } from "./classify.js";
import { amend } from "./copy.js";
import { MAX_ERRORS } from "./limits.js";
import { isCoded, look } from "./tree.js";

/** The coded error that a value answers as: itself, or the one that its uncoded wrappers and groups hold. */
export function answerOf(value: unknown, search = { left: MAX_ERRORS }): ApplicationError | undefined {
  if (isCoded(value)) return value;
  const { code, message = "", causes, isGroup } = look(value);
  if (!causes.length || code || search.left-- <= 0) return undefined;
  let inner: ApplicationError | undefined;
  let at = 0;
  for (let index = 0; index < causes.length && index < MAX_ERRORS; index++) {
    const answer = answerOf(causes[index], search);
    if (answer && inner) return undefined;
    if (answer) at = index;
    inner ??= answer;
  }
  if (!inner) return undefined;

  const tail = `: ${look(causes[0]).message}`;
  const operation = !isGroup && `: ${message}`.endsWith(tail) ? message.slice(0, -tail.length) : message;
  const others = causes.slice(0, MAX_ERRORS + 1).filter((_, index) => index !== at);
  return amend(inner, {
    operations: operation ? [operation, ...inner.operations] : inner.operations,
    causes: [...inner.causes, ...others.map(asError)],
  });
}
