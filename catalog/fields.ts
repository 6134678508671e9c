import { parseFieldType } from "./field-type.js";
import type { Field, FieldType } from "./model.js";
import { readProse } from "./prose.js";
import type { Document } from "./reader/document.js";
import type { Span } from "./reader/node.js";
import type { Value } from "./reader/value.js";
import { quote } from "./text/printable.js";
import { pascalCase } from "./text/words.js";

function readEnum(document: Document, list: Value): FieldType {
  const seen = new Map<string, Span>();
  for (const { text, node } of list.items) {
    if (text === undefined) continue;
    const first = seen.get(text);
    if (first === undefined) seen.set(text, node);
    else document.error("duplicate-enum-value", node, `${quote(text)} is listed twice`, "remove one of the two", first);
  }
  return { kind: "enum", values: [...seen.keys()] };
}

function readType(document: Document, name: string, value: Value): Pick<Field, "type" | "optional"> | undefined {
  const at = value.key ?? value.node;
  const expression = value.node.kind === "scalar" ? value : value.get("type");
  const values = value.get("enum");
  const stated = value.get("optional");
  if (expression?.text === undefined) {
    if (values !== undefined) return { type: readEnum(document, values), optional: stated?.boolean ?? false };
    const reported = ["type", "enum"].some((key) => value.members.get(key)?.data);
    if (!reported) document.error("missing-key", at, `${quote(name)} has no type`, 'add "type:" or "enum:"');
    return undefined;
  }
  const parsed = parseFieldType(expression.text);
  if ("problem" in parsed) {
    if (expression.text === "") document.error("unknown-type", at, `${quote(name)} has no type`, parsed.remedy);
    else document.error("unknown-type", expression.node, parsed.problem, parsed.remedy);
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

/** Reads `details` or `context`. A field that is reported is left out. */
export function readFields(document: Document, mapping: Value | undefined): Field[] {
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
    const typed = value.valid ? readType(document, name, value) : undefined;
    if (typed === undefined) continue;
    const description = readProse(document, value.get("description"));
    fields.push({ name, type: typed.type, optional: typed.optional, description, place: document.place(at) });
  }
  return fields;
}
