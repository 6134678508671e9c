import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { text } from "../reference/markdown-syntax.js";

const SCALARS: Record<ScalarKind, object> = {
  string: { type: "string" },
  boolean: { type: "boolean" },
  // Without the format, generators of clients choose 32 bits.
  integer: { type: "integer", format: "int64", minimum: -(2 ** 53), maximum: 2 ** 53 },
  number: {
    anyOf: [
      { type: "number", format: "double" },
      { type: "string", enum: ["NaN", "Infinity", "-Infinity"] },
    ],
  },
  int64: { type: "string", format: "int64", pattern: "^-?[0-9]{1,19}$" },
  timestamp: {
    type: "string",
    format: "date-time",
    pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}\\.[0-9]{3}Z$",
  },
  json: {},
};

function typeSchema(type: FieldType): object {
  if (type.kind === "list") return { type: "array", items: typeSchema(type.item) };
  // With `enum`, a client would refuse a value that is added later.
  if (type.kind === "enum") return { type: "string", examples: type.values, "x-extensible-enum": type.values };
  return SCALARS[type.kind];
}

/** The details as they are on the wire. The object is open, since a later catalog may add to it. */
export function detailsSchema(fields: readonly Field[]): object {
  const required = fields.filter(({ optional }) => !optional).map(({ name }) => name);
  return {
    type: "object",
    ...(required.length > 0 && { required }),
    properties: Object.fromEntries(
      fields.map(({ name, type, description }) => [
        name,
        { description: description && text(description), ...typeSchema(type) },
      ]),
    ),
  };
}
