import type { ErrorObject } from "ajv";
import { quote } from "../text/printable.js";
import { suggest, suggestOrList } from "../text/suggest.js";
import type { Document } from "./document.js";
import type { Span } from "./node.js";
import { allows, type Schema } from "./schema.js";
import type { Value } from "./value.js";

const TYPES = {
  string: "text",
  integer: "a whole number",
  boolean: "true or false",
  object: "a mapping",
  array: "a list",
};

function locate(root: Value, pointer: string): { value: Value; name: string } {
  let found = { value: root, name: "the file" };
  for (const escaped of pointer.split("/").slice(1)) {
    const step = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    const member = found.value.members.get(step);
    found = member
      ? { value: member, name: quote(step) }
      : { value: found.value.items[Number(step)] ?? found.value, name: `an item of ${found.name}` };
  }
  return found;
}

/** A block's own span starts on the line below its key, and an absent value has none. */
function spanOf(document: Document, { node, key }: Value): Span {
  const inline = node.kind === "scalar" ? node.end > node.start : "[{".includes(document.text.charAt(node.start));
  return inline ? node : (key ?? node);
}

/** A key without a value inside { }, which is how YAML reads text that has braces or commas. */
function isBare(document: Document, parent: Value, { node }: Value): boolean {
  return document.text.charAt(parent.node.start) === "{" && node.start === node.end;
}

function wrongType(document: Document, value: Value, name: string, schema: Schema): void {
  const { node } = value;
  const wanted = Object.entries(TYPES).flatMap(([type, words]) => (allows(schema, type) ? words : []));
  const got = node.kind === "scalar" ? quote(node.text) : node.kind === "mapping" ? "a mapping" : "a list";
  const span = spanOf(document, value);
  const example = schema.examples?.[0];
  let remedy = example === undefined ? undefined : `for example: ${JSON.stringify(example)}`;
  if (remedy === undefined && allows(schema, "string")) remedy = "if this is text, put it in quotes";
  if (node.kind === "scalar" && allows(schema, "object"))
    remedy ??= "write each key on a line of its own, as key: value";
  document.error("wrong-type", span, `${name} must be ${wanted.join(" or ")}, not ${got}`, remedy);
}

function unknownKey(document: Document, parent: Value, name: string, key: string, schema: Schema): void {
  const member = parent.members.get(key);
  const span = member?.key ?? parent.node;
  const remedy =
    member && isBare(document, parent, member)
      ? "a comma ends a text inside { }: put the whole text in quotes"
      : suggestOrList(key, Object.keys(schema.properties ?? {}));
  document.error("unknown-key", span, `${name} cannot have the key ${quote(key)}`, remedy);
}

function missingKey(document: Document, parent: Value, name: string, key: string, schema: Schema): void {
  // A misspelling of it has a finding of its own.
  const strangers = [...parent.members.keys()].filter((typed) => !Object.hasOwn(schema.properties ?? {}, typed));
  if (strangers.some((typed) => suggest(typed, [key]) !== undefined)) return;
  const example = schema.properties?.[key]?.examples?.[0];
  const remedy = `add "${key}:"${typeof example === "string" ? `, as in ${key}: ${example}` : ""}`;
  document.error("missing-key", parent.key ?? parent.node, `${name} has no ${key}`, remedy);
}

/** Words ajv's errors for the person who wrote the file, and marks the values that they are about as not valid. */
export function reportViolations(document: Document, root: Value, errors: readonly ErrorObject[]): void {
  for (const { keyword, instancePath, params, parentSchema, propertyName } of errors) {
    const schema: Schema = parentSchema ?? {};
    const { value, name } = locate(root, instancePath);
    if (keyword === "propertyNames" || keyword === "if" || !value.valid) continue;
    if (keyword === "additionalProperties") {
      unknownKey(document, value, name, params.additionalProperty, schema);
    } else if (keyword === "required") {
      missingKey(document, value, name, params.missingProperty, schema);
    } else if (propertyName !== undefined) {
      const member = value.members.get(propertyName);
      // `message: {name}` is text without its quotes, and is reported as that.
      if (member && value.members.size === 1 && /^"(?:message|hint)"$/.test(name) && isBare(document, value, member))
        continue;
      const span = member?.key ?? value.node;
      document.error("invalid-name", span, `${quote(propertyName)} is not ${schema.title}`, schema.$comment);
    } else {
      value.valid = false;
      const span = spanOf(document, value);
      const typed = value.node.kind === "scalar" ? value.node.text : "";
      if (keyword === "type") {
        wrongType(document, value, name, schema);
      } else if (keyword === "enum") {
        document.error(
          "invalid-value",
          span,
          `${quote(typed)} is not ${schema.title}`,
          suggestOrList(typed, schema.enum ?? []),
        );
      } else if (keyword === "pattern") {
        document.error("invalid-value", span, `${quote(typed)} is not ${schema.title}`, schema.$comment);
      } else if (keyword === "minItems") {
        document.error("invalid-value", span, `${name} is empty`, "list at least one item");
      } else {
        document.error(
          "invalid-value",
          span,
          `${name} is out of range`,
          `use a number from ${schema.minimum} to ${schema.maximum}`,
        );
      }
    }
  }
}
