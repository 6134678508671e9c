import { SCALARS, unwrap } from "./field-type.js";
import { typeExpression } from "./fields.js";
import type { Document } from "./reader/document.js";
import { isNull, type Node } from "./reader/node.js";
import type { Value } from "./reader/value.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";
import { pascalCase } from "./text/words.js";

const FIELD_KEYS = ["type", "enum", "optional", "sensitive", "description"];
const TYPE_KEYS = ["fields", "enum", "description"];

function isBuiltInType(node: Node): boolean {
  return node.kind === "scalar" && SCALARS.some((kind) => kind === unwrap(node.text).core);
}

/** The members whose keys are neither known nor a slip for one that is. A bare key is text that a comma has cut. */
function strangers({ members }: Value, known: readonly string[]): [string, Value][] {
  return [...members].filter(([key, { node }]) => !known.includes(key) && !isNull(node) && !suggest(key, known));
}

/** What a field should say in place of the record that it spells out, if it does. `T` stands for the record. */
function shapeOf(field: Value): string | undefined {
  const { node, members } = field;
  if (node.kind === "sequence") return node.items[0]?.kind === "mapping" ? "list<T>" : undefined;
  const expression = typeExpression(field);
  const { wrappers, core } = unwrap(expression?.text ?? "");
  if (core.startsWith("{") && !/^\{\s*enum\b/.test(core))
    return wrappers.reduceRight((item, kind) => `${kind}<${item}>`, "T");
  if (members.get("items")?.node.kind === "mapping" && /^(?:array|list)$/i.test(core)) return "list<T>";
  if (expression?.node.kind === "mapping") return "T";
  const others = strangers(field, FIELD_KEYS);
  const untyped = !members.has("type") && !members.has("enum");
  return others.some(
    ([key, member]) => untyped || key === "fields" || key === "properties" || isBuiltInType(member.node),
  )
    ? "T"
    : undefined;
}

function screenFields(document: Document, mapping: Value | undefined): void {
  for (const [name, field] of mapping?.members ?? []) {
    const shape = shapeOf(field);
    if (shape === undefined) continue;
    const type = pascalCase(shape === "T" ? name : name.replace(/(?<=[^s])s$/, "")).replace(/^(?![A-Z])/, "T");
    const remedy = `declare it under "types:", as ${type}: { fields: { ... } }, and write ${name}: ${shape.replace("T", type)}`;
    document.error(
      "inline-record",
      field.key ?? field.node,
      `${quote(name)} spells out a record, which needs a name`,
      remedy,
    );
    field.discard();
  }
}

/** Gives one finding for a record that is written in the wrong place, where the schema would give one for each key. */
export function screenInlineRecords(document: Document, root: Value): void {
  for (const entry of root.get("errors")?.members.values() ?? []) {
    screenFields(document, entry.get("details"));
    screenFields(document, entry.get("context"));
  }
  for (const [name, type] of root.get("types")?.members ?? []) {
    screenFields(document, type.get("fields"));
    if (type.node.kind === "sequence") {
      const remedy = `put an enum's values under "enum:": ${name}: { enum: [...] }`;
      document.error("wrong-type", type.node, `${quote(name)} must be a mapping, not a list`, remedy);
      type.discard();
      continue;
    }
    if (type.members.has("fields") || type.members.has("enum") || strangers(type, TYPE_KEYS).length === 0) continue;
    const remedy = `put a record's fields under it: ${name}: { fields: { ... } }`;
    document.error("missing-key", type.key ?? type.node, `${quote(name)} has no "fields:"`, remedy);
    type.discard();
  }
}
