import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { innermost } from "../../../catalog/type-walk.js";
import { declaredName, type NamedField, protocolName } from "./names.js";
import { bracketed, fits, SKIP, stringLiteral } from "./syntax.js";

const SCALARS: Record<ScalarKind, string> = {
  string: "str",
  boolean: "bool",
  integer: "int",
  number: "float",
  int64: "int",
  decimal: "Decimal",
  timestamp: "datetime.datetime",
  json: "typing.Any",
};

/** A value that is `given` to a constructor may be a caller's own object in the place of a record. */
export function annotation(type: FieldType, use: "read" | "given" = "read"): string {
  switch (type.kind) {
    case "list": {
      // Unlike a list, a sequence of a caller's own class passes for one of the protocol.
      const isOpen = use === "given" && innermost(type).kind === "record";
      return `${isOpen ? "Sequence" : "list"}[${annotation(type.item, use)}]`;
    }
    case "map":
      return `Mapping[str, ${annotation(type.item, use)}]`;
    case "record":
      return use === "given" ? protocolName(type.name) : declaredName(type.name);
    case "enum":
      return type.name ? declaredName(type.name) : `typing.Literal[${type.values.map(stringLiteral).join(", ")}]`;
    default:
      return SCALARS[type.kind];
  }
}

/** The names that the annotations of a type need imported. */
export function importsOf(type: FieldType): string[] {
  if (type.kind === "map") return ["Mapping", ...importsOf(type.item)];
  if (type.kind === "list")
    return [...(innermost(type).kind === "record" ? ["Sequence"] : []), ...importsOf(type.item)];
  return type.kind === "decimal" ? ["Decimal"] : type.kind === "timestamp" ? ["datetime"] : [];
}

function runtimeType(type: FieldType): string {
  if (type.kind === "list" || type.kind === "map") return `${type.kind}<${runtimeType(type.item)}>`;
  return type.kind === "record" ? declaredName(type.name) : type.kind === "enum" ? "string" : type.kind;
}

/** The type as the runtime is told it, as a literal. A record goes by the name of its class. */
export function declaredType({ type, optional }: Field): string {
  return stringLiteral(runtimeType(type) + (optional ? "?" : ""));
}

/** The attribute that reads a detail. */
export function attribute(field: NamedField): string {
  // A sender may know values of an enum that this code does not.
  const type = field.type.kind === "enum" && !field.type.name ? "str" : annotation(field.type);
  const open = `${field.identifier} = codegen_v1.Detail[${type}${field.optional ? " | None" : ""}](`;
  const items = [stringLiteral(field.name), declaredType(field)];
  return fits(`    ${open}`) ? bracketed("    ", open, items, ")") : `    ${open}${items.join(", ")})${SKIP}`;
}

/** The constructor's keyword argument, as lines of its signature. */
export function parameter({ identifier, type, optional }: NamedField): string {
  const indent = " ".repeat(8);
  const tail = optional ? " | None = None," : ",";
  if (type.kind !== "enum" || type.name) return `${indent}${identifier}: ${annotation(type, "given")}${tail}`;
  const [open, values] = [`${identifier}: typing.Literal[`, type.values.map(stringLiteral)];
  // A trailing comma would make a tuple of one value.
  if (values.length === 1) return `${indent}${open}${values}]${tail}`;
  return bracketed(indent, open, values, `]${tail}`).replace(/^( +\]) (?=\| None)/m, `$1\n${indent}`);
}
