import { categoryClasses } from "../../gen/category-classes.js";
import { UnknownError } from "../../gen/category-errors.js";
import { closestCategory } from "../model/category.js";
import { DEFINITION } from "../model/definition.js";
import type { CategoryClass } from "./category-base.js";

const byCategory = new Map<string, CategoryClass<string>>(
  categoryClasses.map((type) => [type.prototype[DEFINITION].category, type]),
);

/** The class of that category, else the one for the HTTP status, else `UnknownError`. */
export function classOfCategory(category: string | undefined, status?: number): CategoryClass<string> {
  return byCategory.get(closestCategory(category, status).name) ?? UnknownError;
}
