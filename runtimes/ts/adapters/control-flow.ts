import { causesOf } from "../core/model/tree.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { textOf } from "../transports/text-of.js";

/** How Next.js marks `redirect()`, `notFound()`, `forbidden()` and its ways out of a prerender. */
const NEXT_MARK = /^(NEXT_[A-Z_]+|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)\b/;

function isOfNext(thrown: unknown): boolean {
  if (propertyOrUndefined(thrown, "$$typeof") === Symbol.for("react.postpone")) return true;
  if (textOf(thrown, "code") === "NEXT_STATIC_GEN_BAILOUT" || NEXT_MARK.test(textOf(thrown, "digest"))) return true;
  return textOf(thrown, "message").includes("needs to bail out of prerendering");
}

/** Whether a thrown value is no failure, but a framework's way to give an answer. It has to reach that framework. */
export function isControlFlow(thrown: unknown): boolean {
  // A server may put a class of its own in the place of `Response`.
  const isResponse =
    typeof propertyOrUndefined(thrown, "status") === "number" &&
    typeof propertyOrUndefined(thrown, "arrayBuffer") === "function";
  const isOfReactRouter = textOf(thrown, "type") === "DataWithResponseInit";
  // SvelteKit's `redirect()` and `error()` throw values that are no errors.
  const isOfSvelteKit =
    /^(Redirect|HttpError)$/.test(textOf(propertyOrUndefined(thrown, "constructor"), "name")) &&
    !textOf(thrown, "stack");
  return isResponse || isOfReactRouter || isOfSvelteKit || [thrown, ...causesOf(thrown).slice(0, 1)].some(isOfNext);
}
