import { wireType } from "../../../catalog/field-type.js";
import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import type { NamedField } from "./names.js";
import { bracketed, fits, SKIP, stringLiteral } from "./syntax.js";

const SCALARS: Record<Exclude<ScalarKind, "json"> | "enum", string> = {
  string: "str",
  boolean: "bool",
  integer: "int",
  number: "float",
  int64: "int",
  decimal: "str",
  timestamp: "datetime.datetime",
  // A sender may know values of an enum that this code does not.
  enum: "str",
};

function annotation(type: FieldType): string {
  if (type.kind === "list") return `list[${annotation(type.item)}]`;
  return type.kind === "json" || type.kind === "record" || type.kind === "map" ? "typing.Any" : SCALARS[type.kind];
}

/** The type as the runtime is told it, as a literal. */
export function declaredType({ type, optional }: Field): string {
  return stringLiteral(wireType(type) + (optional ? "?" : ""));
}

/** The attribute that reads a detail. */
export function attribute(field: NamedField): string {
  const open = `${field.identifier} = codegen_v1.Detail[${annotation(field.type)}${field.optional ? " | None" : ""}](`;
  const items = [stringLiteral(field.name), declaredType(field)];
  return fits(`    ${open}`) ? bracketed("    ", open, items, ")") : `    ${open}${items.join(", ")})${SKIP}`;
}

/** The constructor's keyword argument, as lines of its signature. */
export function parameter({ identifier, type, optional }: NamedField): string {
  const indent = " ".repeat(8);
  const tail = optional ? " | None = None," : ",";
  if (type.kind !== "enum") return `${indent}${identifier}: ${annotation(type)}${tail}`;
  const [open, values] = [`${identifier}: typing.Literal[`, type.values.map(stringLiteral)];
  // A trailing comma would make a tuple of one value.
  if (values.length === 1) return `${indent}${open}${values}]${tail}`;
  return bracketed(indent, open, values, `]${tail}`).replace(/^( +\]) (?=\| None)/m, `$1\n${indent}`);
}
