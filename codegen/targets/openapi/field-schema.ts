import type { Field, FieldType, NamedType, ScalarKind } from "../../../catalog/model.js";
import { text } from "../reference/markdown-syntax.js";
import { proseMarkdown } from "../reference/prose.js";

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
  decimal: { type: "string", format: "decimal", pattern: "^-?(0|[1-9][0-9]*)(\\.[0-9]+)?$" },
  timestamp: {
    type: "string",
    format: "date-time",
    pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}\\.[0-9]{3}Z$",
  },
  json: {},
};

/** With `enum`, a client would refuse a value that is added later. */
function enumSchema(values: readonly string[]): object {
  return { type: "string", examples: values, "x-extensible-enum": values };
}

function typeSchema(type: FieldType): object {
  if (type.kind === "list") return { type: "array", items: typeSchema(type.item) };
  if (type.kind === "map") return { type: "object", additionalProperties: typeSchema(type.item) };
  if (type.kind === "enum" && type.name === undefined) return enumSchema(type.values);
  if (type.kind === "enum" || type.kind === "record") return { $ref: `#/components/schemas/${type.name}` };
  return SCALARS[type.kind];
}

/** Details or a record, as they are on the wire. The object is open, since a later catalog may add to it. */
export function objectSchema(fields: readonly Field[]): object {
  const required = fields.filter(({ optional }) => !optional).map(({ name }) => name);
  return {
    type: "object",
    ...(required.length > 0 && { required }),
    properties: Object.fromEntries(
      fields.map(({ name, type, description, sensitive }) => [
        name,
        {
          description: description && text(description),
          ...typeSchema(type),
          ...(sensitive && { "x-sensitive": true }),
        },
      ]),
    ),
  };
}

/** The component that has a type's name. */
export function namedSchema(type: NamedType): object {
  const description = type.description && proseMarkdown(type.description);
  return { description, ...(type.kind === "record" ? objectSchema(type.fields) : enumSchema(type.values)) };
}
