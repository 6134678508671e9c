import type { Field, FieldType } from "./model.js";

function pathsBelow(type: FieldType): string[] {
  if (type.kind === "list" || type.kind === "map") return pathsBelow(type.item).map((path) => `*.${path}`);
  return type.kind === "record" ? sensitivePaths(type.fields) : [];
}

/** The mark that an error with these details is written with, such as `cards.*.number`. */
export function sensitivePaths(fields: readonly Field[]): string[] {
  return fields
    .flatMap(({ name, type, sensitive }) => (sensitive ? [name] : pathsBelow(type).map((path) => `${name}.${path}`)))
    .sort();
}
