import type { Field, FieldType } from "../../catalog/model.js";
import type { Values } from "../protocol.js";

/** The same values twice: as a testee takes and reports them, and as they are on the wire. */
export interface Sample<T = Values> {
  readonly tagged: T;
  readonly wire: T;
}

interface Setting {
  /** Whether optional fields are present, at every depth. */
  readonly withOptionals: boolean;
  /** Whether the value is sensitive, or stands in one that is. */
  readonly secret?: boolean;
  /** How many lists and maps the value stands in. */
  readonly depth?: number;
}

/** What each text of a sensitive value starts with. */
export const SECRET = "s3cr3t-sample";

/** A value for each field. Neighbours differ, so that code which swaps two fields is caught. */
export function sampleOf(fields: readonly Field[], setting: Setting = { withOptionals: true }, first = 0): Sample {
  const present = fields.filter(({ optional }) => setting.withOptionals || !optional);
  return objectOf(
    present.map(({ name, type, sensitive }, at) => [
      name,
      valueFor(type, name, first + at, sensitive ? { ...setting, secret: true } : setting),
    ]),
  );
}

function objectOf(entries: readonly (readonly [string, Sample<unknown>])[]): Sample {
  return {
    tagged: Object.fromEntries(entries.map(([key, { tagged }]) => [key, tagged])),
    wire: Object.fromEntries(entries.map(([key, { wire }]) => [key, wire])),
  };
}

function valueFor(type: FieldType, name: string, at: number, setting: Setting): Sample<unknown> {
  const plain = (value: unknown) => ({ tagged: value, wire: value });
  const tag = (key: string, wire: string) => ({ tagged: { [key]: wire }, wire });
  const text = setting.secret ? `${SECRET} ${name}` : name;
  switch (type.kind) {
    case "string":
      return plain(`${text} ${at} "é界😀" {x}`);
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
    case "decimal":
      // More digits than a double holds, and a zero at the end.
      return plain(`-12345678901234567890${at}.90`);
    case "timestamp":
      return tag("$timestamp", new Date(Date.UTC(2026, 0, 31, 8, 0, at, 120)).toISOString());
    case "json":
      return plain({ z: [at, null, true], a: { name: text } });
    case "record":
      return sampleOf(type.fields, setting, at);
    case "list":
    case "map": {
      // Two items at every depth would double the sample with each.
      const { depth = 0 } = setting;
      const places = depth < 2 ? [at, at + 1] : [at];
      const items = places.map((place) => valueFor(type.item, name, place, { ...setting, depth: depth + 1 }));
      if (type.kind === "map") return objectOf(items.map((item, index) => [`key.${index} 界`, item]));
      return { tagged: items.map(({ tagged }) => tagged), wire: items.map(({ wire }) => wire) };
    }
  }
}
