import type { ApplicationError } from "../core/application-error.js";
import { NotFoundError } from "../gen/category-errors.js";

/** What a request fails with when the framework has no route for it. */
export function noRoute(method: string | undefined): ApplicationError {
  return new NotFoundError(`No route takes this ${method} request.`, { visibility: "internal" });
}
