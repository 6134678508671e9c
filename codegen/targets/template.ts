import Handlebars from "handlebars/runtime.js";

/**
 * Makes an imported `.hbs` file callable. Templates are strict, so a name that the view lacks throws, and they escape
 * nothing: each target passes the helpers that escape for its own language.
 */
export function template<View>(
  specification: TemplateSpecification,
  helpers: Record<string, (...values: never[]) => unknown> = {},
): (view: View) => string {
  return (view) => Handlebars.template<View>(specification)(view, { helpers });
}
