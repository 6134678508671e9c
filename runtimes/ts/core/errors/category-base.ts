import { closestCategory } from "../model/category.js";
import { ApplicationError, type ApplicationErrorOptions, define } from "./application-error.js";

export type OfCategory<Name extends string> = {
  /** Exists for the type checker alone, which would otherwise take all categories for one type. */
  readonly "~category": Name;
};

export type CategoryClass<Name extends string> = new (
  message?: string,
  options?: ApplicationErrorOptions,
) => ApplicationError & OfCategory<Name>;

/** The base of a category's class. */
export function categoryBase<Name extends string>(category: Name): CategoryClass<Name> {
  const name = category.replace(/(Error)?$/, "Error");
  return define(class extends ApplicationError {}, { ...closestCategory(category), name, category }) as never;
}
