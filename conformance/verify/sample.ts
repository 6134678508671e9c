import type { Field, FieldType } from "../../catalog/model.js";
import type { Values } from "../protocol.js";

/** The same values twice: as a testee takes and reports them, and as they are on the wire. */
export interface Sample<T = Values> {
  readonly tagged: T;
  readonly wire: T;
}

/** A value for each field. Neighbours differ, so that code which swaps two fields is caught. */
export function sampleOf(fields: readonly Field[]): Sample {
  const values = fields.map(({ name, type }, at) => ({ name, ...valueFor(type, name, at) }));
  return {
    tagged: Object.fromEntries(values.map(({ name, tagged }) => [name, tagged])),
    wire: Object.fromEntries(values.map(({ name, wire }) => [name, wire])),
  };
}

function valueFor(type: FieldType, name: string, at: number): Sample<unknown> {
  const plain = (value: unknown) => ({ tagged: value, wire: value });
  const tag = (key: string, wire: string) => ({ tagged: { [key]: wire }, wire });
  switch (type.kind) {
    case "string":
      return plain(`${name} ${at} "é界😀" {x}`);
    case "enum":
      return plain(type.values[at % type.values.length]);
    case "boolean":
      return plain(at % 2 === 0);
    case "integer":
      return plain(Number.MAX_SAFE_INTEGER - at);
    case "number":
      return plain(at + 0.1);
    case "int64":
      return tag("$int64", String(2n ** 63n - 1n - BigInt(at)));
    case "timestamp":
      return tag("$timestamp", new Date(Date.UTC(2026, 0, 31, 8, 0, at, 120)).toISOString());
    case "decimal":
      return plain(`-${at}.90`);
    case "record":
      return sampleOf(type.fields);
    case "map": {
      const { tagged, wire } = valueFor(type.item, name, at);
      return { tagged: { key: tagged }, wire: { key: wire } };
    }
    case "json":
      return plain({ z: [at, null, true], a: { name } });
    case "list": {
      const items = [valueFor(type.item, name, at), valueFor(type.item, name, at + 1)];
      return { tagged: items.map(({ tagged }) => tagged), wire: items.map(({ wire }) => wire) };
    }
  }
}
