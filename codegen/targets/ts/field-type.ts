import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { commentText, docComment } from "./comment.js";
import { fits, stringLiteral, union } from "./syntax.js";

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

const ANY_KEY = "readonly [key: string]:";

/** With `indent`, the outermost map takes lines of its own, as formatters print one that is too long. */
function typeText(type: FieldType, indent?: string): string {
  switch (type.kind) {
    case "enum":
      return type.name ?? type.values.map(stringLiteral).join(" | ");
    case "record":
      return type.name;
    case "list": {
      const item = typeText(type.item, indent);
      return type.item.kind === "list" ? `readonly (${item})[]` : `readonly ${item}[]`;
    }
    case "map":
      if (indent === undefined) return `{ ${ANY_KEY} ${typeText(type.item)} }`;
      return `{\n${member(`${indent}  `, ANY_KEY, type.item)}\n${indent}}`;
    default:
      return SCALARS[type.kind];
  }
}

function member(indent: string, head: string, type: FieldType, optional = false): string {
  // With `undefined`, a caller under exactOptionalPropertyTypes can pass on a value that it may not have.
  const absent = optional ? ["undefined"] : [];
  if (type.kind === "enum" && !type.name) return union(indent, head, [...type.values.map(stringLiteral), ...absent]);
  const flat = typeText(type);
  if (!optional) return union(indent, head, [fits(`${indent}${head} ${flat};`) ? flat : typeText(type, indent)]);
  return union(indent, head, [fits(`${indent}  | ${flat}`) ? flat : typeText(type, `${indent}    `), ...absent]);
}

/** The members of the type of `details`, of `context` or of a record, with their comments. */
export function fieldLines(indent: string, fields: readonly Field[], modifier = ""): string[] {
  const lines: string[] = [];
  for (const { name, type, optional, sensitive, description } of fields) {
    const paragraphs = description === undefined ? [] : [commentText(description)];
    if (type.kind === "decimal") paragraphs.push('A decimal, such as `"-19.90"`.');
    if (sensitive) paragraphs.push("Sensitive: it reaches the caller, and no log.");
    if (paragraphs.length > 0) lines.push(docComment(indent, paragraphs));
    lines.push(member(indent, `${modifier}${name}${optional ? "?" : ""}:`, type, optional));
  }
  return lines;
}
