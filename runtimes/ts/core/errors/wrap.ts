import { answerOf } from "../model/answer.js";
import { asError, classify } from "../model/classify.js";
import { copyWith, errorWithoutStack } from "../model/copy.js";
import { ORIGINAL } from "../model/definition.js";
import { causesOf } from "../model/tree.js";
import type { ApplicationError } from "./application-error.js";
import { classOfCategory } from "./category-class.js";

/** The error that any thrown value answers as. A foreign one is classified, and stays internal. */
export function toApplicationError(thrown: unknown): ApplicationError {
  const coded = answerOf(thrown);
  if (coded) return coded;
  const facts = classify(thrown);
  const causes = causesOf(thrown).map(asError);
  return Object.assign(errorWithoutStack(classOfCategory(facts.category), facts.message), facts, {
    causes,
    [ORIGINAL]: thrown,
  });
}

/**
 * A copy of the error, of the same class, that says what the code was doing. Where both have a key of `context`, the
 * value nearer to the failure stays.
 */
export function wrap<T extends ApplicationError>(error: T, operation: string, context?: Record<string, unknown>): T;
export function wrap(error: unknown, operation: string, context?: Record<string, unknown>): ApplicationError;
export function wrap(error: unknown, operation: string, context?: Record<string, unknown>): ApplicationError {
  const inner = toApplicationError(error);
  return copyWith(inner, {
    operations: operation ? [operation, ...inner.operations] : inner.operations,
    context: context ? { ...context, ...inner.context } : inner.context,
  });
}
