import { quote } from "../text/printable.js";
import { fold } from "../text/words.js";
import type { Document } from "./document.js";
import { isNull, type Node, type Pair, type Scalar } from "./node.js";
import { allows, type Schema } from "./schema.js";
import { type Data, Value } from "./value.js";

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

function spelling(typed: string, choices: readonly string[]): string {
  if (choices.includes(typed)) return typed;
  const folded = fold(typed);
  return choices.find((choice) => fold(choice) === folded) ?? typed;
}

function scalarData(node: Scalar, schema: Schema): Data {
  const text = node.text.toWellFormed();
  if (schema.enum !== undefined) return spelling(text, schema.enum);
  if (allows(schema, "string")) return text;
  if (allows(schema, "boolean")) return BOOLEANS.get(text.trim().toLowerCase()) ?? text;
  // Not 1.000, which is a thousand to many people.
  return allows(schema, "integer") && /^[-+]?\d+(?:\.00?)?$/.test(text.trim()) ? Number(text) : text;
}

/**
 * Reads nodes the way their schema expects, so that ajv refuses only what is wrong: `"404"` is a number where one is
 * wanted, `0017` stays text, `not_found` is `NotFound`, and a key without a value is absent. Reports duplicate keys.
 */
export function conform(document: Document, root: Node, rootSchema: Schema): Value {
  const definitions = new Map(
    Object.entries(rootSchema.definitions ?? {}).map(([name, schema]) => [`#/definitions/${name}`, schema]),
  );

  function read(node: Node, key: Scalar | undefined, given: Schema): Value {
    const schema = given.$ref ? (definitions.get(given.$ref) ?? {}) : given;
    const value = new Value(node, key);
    if (node.kind === "mapping" ? allows(schema, "object") : schema.type === "object" && isNull(node)) {
      readMembers(value, node.kind === "mapping" ? node.pairs : [], schema);
    } else if (allows(schema, "array") && node.kind !== "mapping") {
      const nodes = node.kind === "sequence" ? node.items : isNull(node) ? [] : [node];
      value.items = nodes.map((item) => read(item, undefined, schema.items ?? {}));
      value.data = value.items.map((item) => item.data);
    } else if (node.kind === "scalar") {
      value.data = key !== undefined && isNull(node) ? "" : scalarData(node, schema);
    } else {
      value.data = node.kind === "mapping" ? {} : [];
    }
    return value;
  }

  function readMembers(value: Value, pairs: readonly Pair[], schema: Schema): void {
    const { properties, additionalProperties } = schema;
    const required = (name: string) => schema.required?.includes(name) || schema.else?.required?.includes(name);
    const others = typeof additionalProperties === "object" ? additionalProperties : {};
    const members = new Map<string, Value>();
    const data: Record<string, Data> = Object.create(null);
    for (const { key, value: node } of pairs) {
      const name =
        !properties || Object.hasOwn(properties, key.text) ? key.text : spelling(key.text, Object.keys(properties));
      const first = members.get(name);
      if (first !== undefined) {
        const rule = schema.title === "errors" ? "duplicate-code" : "duplicate-key";
        document.error(rule, key, `${quote(name)} is given twice`, "remove or rename one of the two", first.key);
        continue;
      }
      const known = properties && Object.hasOwn(properties, name) ? properties[name] : undefined;
      const member = read(node, key, known ?? others);
      members.set(name, member);
      if (known !== undefined && isNull(node) && !required(name)) member.valid = false;
      else data[name] = member.data;
    }
    value.members = members;
    value.data = data;
  }

  return read(root, undefined, rootSchema);
}
