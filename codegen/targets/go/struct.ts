import { wireType } from "../../../catalog/field-type.js";
import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { holdsSensitive } from "../../../catalog/type-walk.js";
import { type Enum, fieldName } from "./names.js";
import { aligned, comment } from "./syntax.js";

const SCALARS: Record<ScalarKind, string> = {
  string: "string",
  boolean: "bool",
  integer: "int64",
  number: "float64",
  int64: "int64",
  decimal: "errwire.Decimal",
  timestamp: "time.Time",
  json: "any",
};

function goType(type: FieldType, inlineEnum = "string"): string {
  if (type.kind === "list") return `[]${goType(type.item)}`;
  if (type.kind === "map") return `map[string]${goType(type.item)}`;
  return type.kind === "record" || type.kind === "enum" ? (type.name ?? inlineEnum) : SCALARS[type.kind];
}

export function structFields(fields: readonly Field[], enums: readonly Enum[]): string {
  const rows = fields.map((field) => {
    const { name, type, optional, sensitive } = field;
    // A slice, a map and an interface have a nil of their own.
    const pointer = optional && !["list", "map", "json"].includes(type.kind) ? "*" : "";
    const tag = `\`errwire:"${name},${wireType(type)}${optional ? "?" : ""}${sensitive ? ",sensitive" : ""}"\``;
    return [fieldName(field), pointer + goType(type, enums.find((it) => it.field === field)?.name), tag];
  });
  const docs = fields.map(({ description }) => comment("\t", description));
  if (!docs.some(Boolean)) return aligned("\t", rows);
  return rows.map((row, at) => `${docs[at] ? `${docs[at]}\n` : ""}\t${row.join(" ")}`).join("\n\n");
}

const PRINTERS = [
  { method: "String", result: "string", reader: "%v" },
  { method: "GoString", result: "string", reader: "%#v" },
  { method: "LogValue", result: "slog.Value", reader: "log/slog" },
];

/** The methods that keep a struct's sensitive fields out of a print of the struct itself. */
export function printers(type: string | undefined, fields: readonly Field[]) {
  if (!fields.some(holdsSensitive)) return [];
  // A struct cannot have a field and a method of one name.
  const names = new Set(fields.map(fieldName));
  return PRINTERS.filter(({ method }) => !names.has(method)).map((printer) => {
    return { ...printer, type, isText: printer.result === "string" };
  });
}
