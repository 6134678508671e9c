import type { ApplicationError } from "../core/errors/application-error.js";
import { NotFoundError } from "../gen/category-errors.js";
import { withShownText } from "../transports/expose.js";

/** What a request fails with when the framework has no route for it. `shown` is what the framework says then. */
export function noRoute(method: string | undefined, shown: string): ApplicationError {
  return withShownText(new NotFoundError(`No route takes this ${method} request.`, { visibility: "internal" }), shown);
}
