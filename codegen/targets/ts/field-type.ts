import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { stringLiteral, union } from "./syntax.js";

const SCALARS: Record<ScalarKind, string> = {
  string: "string",
  boolean: "boolean",
  integer: "number",
  number: "number",
  int64: "bigint",
  decimal: "string",
  timestamp: "Date",
  json: "errwire.JsonValue",
};

/** The members of the union that a type is. */
function members(type: FieldType): string[] {
  if (type.kind === "enum") return type.values.map(stringLiteral);
  if (type.kind === "record" || type.kind === "map") return [SCALARS.json];
  if (type.kind !== "list") return [SCALARS[type.kind]];
  const item = members(type.item).join(" | ");
  return [type.item.kind === "list" || type.item.kind === "enum" ? `readonly (${item})[]` : `readonly ${item}[]`];
}

/** A member of the type of `details` or `context`. */
export function fieldType({ name, type, optional }: Field): string {
  // With `undefined`, a caller under exactOptionalPropertyTypes can pass on a value that it may not have.
  return optional
    ? union("    ", `${name}?:`, [...members(type), "undefined"])
    : union("    ", `${name}:`, members(type));
}
