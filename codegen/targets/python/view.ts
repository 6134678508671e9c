import { wireType } from "../../../catalog/field-type.js";
import type { Domain } from "../../../catalog/model.js";
import { classView } from "./class.js";
import { bracketed, docstring, nested, stringLiteral } from "./syntax.js";

function translations({ name, locale, entries }: Domain): string {
  const messages = entries
    .filter((entry) => entry.translations.size > 0)
    .map((entry) => {
      const templates = [[locale, entry.message], ...entry.translations];
      const items = templates.map((pair) => pair.map(stringLiteral).join(": "));
      return nested(" ".repeat(8), `${stringLiteral(entry.code)}: {`, items, "}");
    });
  const items = [stringLiteral(name), stringLiteral(locale), nested("    ", "{", messages, "}")];
  return bracketed("", "translations = codegen_v1.Translations(", items, ")");
}

/** What errors.py.hbs is given. */
export function fileView(domain: Domain, imports: string) {
  const { name, description, entries } = domain;
  const fields = entries.flatMap(({ details, context }) => [...details, ...context]);
  const names = entries.map((entry) => entry.name);
  const errors = nested("    ", "[", names, "]");
  return {
    domain: name,
    doc: docstring("", [description ?? `The errors of ${name}.`]),
    hasTimestamps: fields.some(({ type }) => wireType(type).includes("timestamp")),
    imports: entries.length > 0 ? imports : "from errwire import codegen_v1",
    classes: entries.map(classView),
    catalog: bracketed("", "catalog = codegen_v1.Catalog(", [stringLiteral(name), errors], ")"),
    translations: translations(domain),
  };
}
