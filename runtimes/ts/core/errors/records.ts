// Records, maps and decimals. Only `declareV2` imports this, so a bundle without them leaves it out.

import type { ValueReader } from "../model/definition.js";
import type { JsonObject, JsonValue } from "../model/description.js";
import { readDetails, readJson, readValue } from "../model/details.js";
import { isRecord, ownValue, setOwn } from "../model/value.js";
import { givenField } from "./declare.js";

/** Each field's type, as a catalog writes it. An enum is a `string`. */
export type FieldTypes = Readonly<Record<string, string>>;

/** The fields of each record, by its name. */
export type Records = Readonly<Record<string, FieldTypes>>;

const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/** `list<T>` gives `list` and `T`. Any other type gives itself. */
function split(type: string): [kind: string, item: string] {
  const at = type.indexOf("<");
  return at < 0 ? [type, ""] : [type.slice(0, at), type.slice(at + 1, -1)];
}

/** Reads a wire value as any type that these records allow. */
export function readerOf(records: Records): ValueReader {
  const read: ValueReader = (type, value, foreign) => {
    const [kind, item] = split(type);
    const fields = ownValue(records, type);
    if (kind === "decimal") {
      const text = typeof value === "number" ? `${readValue("integer", value, false)}` : value;
      return typeof text === "string" && DECIMAL.test(text) ? text : undefined;
    }
    if (!item && !fields) return readValue(type, value, foreign);
    // What stands inside has JSON of its own, so a string there is a string.
    const content = typeof value === "string" ? readJson(value) : value;
    if (kind === "list") return Array.isArray(content) ? readItems(item, content) : undefined;
    if (!isRecord(content)) return undefined;
    if (fields) return readDetails({ details: fields, readValue: read }, content as JsonObject, false);
    const values = readItems(item, Object.values(content));
    return values && Object.fromEntries(Object.keys(content).map((key, at) => [key, values[at]]));
  };
  const readItems = (type: string, items: readonly JsonValue[]) => {
    const typed = items.map((item) => read(type, item, false));
    return typed.includes(undefined) ? undefined : typed;
  };
  return read;
}

/** A copy of what a caller gave, with the declared fields alone at every depth. */
export function declaredFields(fields: FieldTypes, given: object | undefined, records: Records) {
  const copy: Record<string, unknown> = {};
  for (const [name, type] of Object.entries(fields)) {
    const optional = type.endsWith("?");
    let value: unknown;
    try {
      value = declaredValue(optional ? type.slice(0, -1) : type, givenField(given as typeof copy, name), records);
    } catch (failure) {
      value = unreadable(failure);
    }
    if (value !== undefined && !(optional && value === null)) setOwn(copy, name, value);
  }
  return copy;
}

function declaredValue(type: string, value: unknown, records: Records): unknown {
  if (typeof value !== "object" || !value) return value;
  const fields = ownValue(records, type);
  if (fields) return declaredFields(fields, value, records);
  const [kind, item] = split(type);
  if (!item) return value;
  const inner = (each: unknown) => declaredValue(item, each, records);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner);
  // One record in place of a list is a mistake, and must still not give its other keys away.
  if (kind === "list") return inner(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, each]) => [String(key), inner(each)]));
}

/** A getter's failure must not replace the error that is being raised. It is met again when the error is written. */
function unreadable(failure: unknown): object {
  return {
    toJSON() {
      throw failure;
    },
  };
}
