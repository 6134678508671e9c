import type { Domain } from "../../../catalog/model.js";
import type { Target } from "../target.js";
import { template } from "../template.js";
import { docComment } from "./comment.js";
import errors from "./errors.ts.hbs";
import { arrayProperty, objectProperty, stringLiteral, stringProperty, union } from "./syntax.js";
import { fileView } from "./view.js";

const render = template<ReturnType<typeof fileView>>(errors, {
  string: stringLiteral,
  object: objectProperty,
  property: stringProperty,
  array: arrayProperty,
  doc: docComment,
  union: (name: string, classes: string[]) =>
    union("", `export type ${name} =`, classes.length > 0 ? classes : ["never"]),
});

/** One domain's module. `runtime` is what it imports, which is a relative path inside errwire's own runtime. */
export function renderTypeScript(domain: Domain, runtime = "errwire"): string {
  return render(fileView(domain, runtime));
}

export const ts: Target = {
  name: "ts",
  owns: ["*.errors.ts"],
  render: (domains) => domains.map((domain) => ({ path: `${domain.name}.errors.ts`, text: renderTypeScript(domain) })),
};
