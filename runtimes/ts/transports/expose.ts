import type { ApplicationError } from "../core/errors/application-error.js";
import { closestCategory } from "../core/model/category.js";
import { propertyOrUndefined } from "../core/model/walk.js";

const SHOWN = Symbol.for("errwire.shown");

/** Notes, on an error that was just made, the text that the framework would have shown its caller. */
export function withShownText(error: ApplicationError, text: string | undefined): ApplicationError {
  return text ? Object.assign(error, { [SHOWN]: text }) : error;
}

/** What the `expose` option changes in the public's view. A foreign error's own code stays private. */
export function exposedMembers(error: ApplicationError): Partial<ApplicationError> | undefined {
  const message = propertyOrUndefined(error, SHOWN);
  if (typeof message !== "string" || error.status >= 500) return undefined;
  return { message, visibility: undefined, code: error.domain ? error.code : closestCategory(error.category).code };
}
