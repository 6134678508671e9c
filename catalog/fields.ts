import { parseFieldType, type TypeScope } from "./field-type.js";
import type { Field, FieldType, InlineEnum } from "./model.js";
import { readProse } from "./prose.js";
import type { Document } from "./reader/document.js";
import type { Span } from "./reader/node.js";
import type { Value } from "./reader/value.js";
import { quote } from "./text/printable.js";
import { pascalCase } from "./text/words.js";
import { excess } from "./type-size.js";
import { pathToSensitive } from "./type-walk.js";

/** Stands for a type that has been reported, so that what uses it adds no findings of its own. */
export const UNREADABLE: FieldType = { kind: "json" };

export function readEnum(document: Document, list: Value): InlineEnum {
  const seen = new Map<string, Span>();
  for (const { text, node } of list.items) {
    if (text === undefined) continue;
    const first = seen.get(text);
    if (first === undefined) seen.set(text, node);
    else document.error("duplicate-enum-value", node, `${quote(text)} is listed twice`, "remove one of the two", first);
  }
  return { kind: "enum", values: [...seen.keys()] };
}

/** The value that names a field's type, in the short form or the long one. */
export function typeExpression(field: Value): Value | undefined {
  return field.node.kind === "scalar" ? field : field.get("type");
}

function readType(
  document: Document,
  name: string,
  value: Value,
  scope: TypeScope,
): Pick<Field, "type" | "optional"> | undefined {
  const at = value.key ?? value.node;
  const expression = typeExpression(value);
  const values = value.get("enum");
  const stated = value.get("optional");
  if (expression?.text === undefined) {
    if (values !== undefined) return { type: readEnum(document, values), optional: stated?.boolean ?? false };
    const reported = ["type", "enum"].some((key) => value.members.get(key)?.data);
    if (!reported) document.error("missing-key", at, `${quote(name)} has no type`, 'add "type:" or "enum:"');
    return undefined;
  }
  const parsed = parseFieldType(expression.text, scope);
  if ("problem" in parsed) {
    if (expression.text === "") document.error("unknown-type", at, `${quote(name)} has no type`, parsed.remedy);
    else document.error("unknown-type", expression.node, parsed.problem, parsed.remedy);
    return undefined;
  }
  const past = excess(parsed.type);
  if (past !== undefined) {
    document.error(past.rule, expression.node, `${quote(name)} ${past.problem}`, past.remedy);
    return undefined;
  }
  if (parsed.optional && stated?.boolean === false) {
    document.error(
      "conflicting-keys",
      stated.node,
      `the ? makes ${quote(name)} optional`,
      'remove the ? or "optional:"',
    );
  }
  // As in JSON Schema, `type: string` may stand beside an enum.
  if (values !== undefined && parsed.type.kind !== "string") {
    document.error(
      "conflicting-keys",
      expression.node,
      `${quote(name)} is an enum, so its values are text`,
      'remove "type:" or "enum:"',
    );
  }
  return {
    type: values ? readEnum(document, values) : parsed.type,
    optional: parsed.optional || stated?.boolean === true,
  };
}

/** Reads the fields of details, of context or of a record. */
export function readFields(document: Document, mapping: Value | undefined, scope: TypeScope): Field[] {
  const fields: Field[] = [];
  const identifiers = new Map<string, { name: string; at: Span }>();
  for (const [name, value] of mapping?.members ?? []) {
    const at = value.key ?? value.node;
    const identifier = pascalCase(name);
    const first = identifiers.get(identifier);
    if (first === undefined) identifiers.set(identifier, { name, at });
    else {
      const message = `${quote(name)} and ${quote(first.name)} are one identifier in some languages`;
      document.error("field-clash", at, message, "rename one of the two", first.at);
    }
    const typed = value.valid ? readType(document, name, value, scope) : undefined;
    fields.push({
      name,
      type: typed?.type ?? UNREADABLE,
      optional: typed?.optional ?? false,
      sensitive: value.get("sensitive")?.boolean ?? false,
      description: readProse(document, value.get("description")),
      place: document.place(at),
    });
  }
  return fields;
}

/** Context exists to be logged, so nothing in it can be sensitive. */
export function readContext(document: Document, mapping: Value | undefined, scope: TypeScope): Field[] {
  const fields = readFields(document, mapping, scope);
  for (const field of fields) {
    const path = pathToSensitive(field);
    if (path === undefined) continue;
    document.report({
      severity: "error",
      rule: "sensitive-in-context",
      message: `${quote(path.map(({ name }) => name).join("."))} is sensitive, and context is written to logs`,
      remedy: "move it to details if the caller may see it, or leave it out",
      place: field.place,
      related: path.length > 1 ? path.at(-1)?.place : undefined,
    });
  }
  return fields;
}
