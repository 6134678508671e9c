import type { ApplicationError } from "../core/errors/application-error.js";
import { classOfCategory } from "../core/errors/category-class.js";
import { closestCategory } from "../core/model/category.js";
import { asError, classify } from "../core/model/classify.js";
import { errorWithoutStack } from "../core/model/copy.js";
import { ORIGINAL } from "../core/model/definition.js";
import { textOf } from "./text-of.js";

/** A foreign error in a category that is known from elsewhere. It stays internal, and keeps its stack and causes. */
export function recategorise(thrown: unknown, name: string | undefined, status?: number): ApplicationError {
  const category = closestCategory(name, status);
  const facts = classify(thrown);
  const said = typeof thrown === "object" ? textOf(thrown, "message") || textOf(thrown, "details") : facts.message;
  // Express's body parsers leave the request's own body there, passwords and all.
  const { body: _, ...context } = facts.context ?? {};
  return Object.assign(errorWithoutStack(classOfCategory(category.name), ""), facts, {
    category: category.name,
    status: status ?? category.status,
    code: textOf(thrown, "code") || category.code,
    message: said || category.message,
    retryable: category.retryable,
    causes: facts.causes?.map(asError) ?? [],
    context,
    [ORIGINAL]: thrown,
  });
}
