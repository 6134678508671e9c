// What a domain declares beside its classes: named types, and sets with their guards.
import type { ErrorSet, NamedType } from "../../../catalog/model.js";
import { commentText, docComment } from "./comment.js";
import { fieldLines } from "./field-type.js";
import { fits, stringLiteral, union } from "./syntax.js";

function documented(description: string | undefined, code: string): string {
  return description === undefined ? code : `${docComment("", [commentText(description)])}\n${code}`;
}

/** A record is an alias, since an interface would not pass for a `JsonValue` or a `Record`. */
export function typeDeclaration(type: NamedType): string {
  const head = `export type ${type.name} =`;
  return documented(
    type.description,
    type.kind === "enum"
      ? union("", head, type.values.map(stringLiteral))
      : `${head} {\n${fieldLines("  ", type.fields, "readonly ").join("\n")}\n};`,
  );
}

/** A guard starts in lower case, which no class, type or set can. */
export function guard(name: string, condition: string): string {
  const line = `export function is${name}(value: unknown): value is ${name} {`;
  const head = fits(line) ? line : line.replace("value: unknown", "\n  $&,\n");
  const doc = docComment("", [`Narrows a value to {@link ${name}}. Its causes are not searched.`]);
  return `${doc}\n${head}\n  return ${condition};\n}`;
}

export function setDeclaration({ name, description, entries }: ErrorSet): string {
  const classes = entries.map((entry) => entry.name);
  const tests = classes.map((each) => `value instanceof ${each}`);
  const flat = tests.join(" || ");
  const wrapped = `(\n    ${fits(`    ${flat}`) ? flat : tests.join(" ||\n    ")}\n  )`;
  const declaration = documented(description, union("", `export type ${name} =`, classes));
  return `${declaration}\n\n${guard(name, fits(`  return ${flat};`) ? flat : wrapped)}`;
}
