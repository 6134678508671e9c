import type { Definition } from "./definition.js";
import type { JsonObject, JsonValue } from "./description.js";
import { parseExactly } from "./json-text.js";
import { MAX_INTEGER } from "./limits.js";
import { ownValue, setOwn, toTimestamp, toValue } from "./value.js";
import { startWalk } from "./walk.js";

const NUMBER = /^(NaN|-?Infinity|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const TIMESTAMP = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,3})\d*)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;

/**
 * Reads details as the types that a class declares. It gives the same object where nothing had to change, and
 * `undefined` where they do not fit. `foreign` says that they came by a carrier which may hold only strings.
 */
export function readDetails(
  definition: Pick<Definition, "details" | "readValue">,
  details: Readonly<JsonObject>,
  foreign: boolean,
): Record<string, unknown> | undefined {
  let typed: Record<string, unknown> = details;
  const { details: types, readValue: read = readValue } = definition;
  for (const name in types) {
    const type = types[name] ?? "";
    // Nothing that an object inherits is a string or a number, so the usual cases need no further look.
    if (
      type === "string" ? typeof details[name] === "string" : type === "integer" && Number.isSafeInteger(details[name])
    )
      continue;
    const sent = ownValue(details, name);
    const optional = type.endsWith("?");
    const absent = optional && (sent ?? null) === null;
    const value = absent ? undefined : read(optional ? type.slice(0, -1) : type, sent, foreign);
    if (value === undefined && !absent) return undefined;
    if (value === sent) continue;
    if (typed === details) typed = { ...details };
    if (absent) delete typed[name];
    else setOwn(typed, name, value);
  }
  return typed;
}

export function readValue(type: string, value: JsonValue | undefined, foreign: boolean): unknown {
  const text = typeof value === "string" ? value : undefined;
  switch (type) {
    case "string":
      return text;
    case "boolean":
      if (typeof value === "boolean") return value;
      return text && /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
    case "number":
      if (typeof value === "number") return value;
      return text && NUMBER.test(text) ? Number(text) + 0 : undefined;
    case "integer": {
      if (typeof value === "number") return value % 1 || Math.abs(value) > MAX_INTEGER ? undefined : value;
      const whole = readInt64(text);
      return whole !== undefined && whole <= MAX_INTEGER && whole >= -MAX_INTEGER ? Number(whole) : undefined;
    }
    case "int64":
      return readInt64(text ?? `${readValue("integer", value, foreign)}`);
    case "timestamp":
      return readTimestamp(text);
    case "json": {
      const parsed = foreign && text ? readJson(text) : undefined;
      return parsed === undefined || typeof parsed === "string" ? value : parsed;
    }
    default: {
      const items = text ? readJson(text) : value;
      if (!Array.isArray(items)) return undefined;
      // The items stand in JSON of their own, so a string among them is a string.
      const list = items.map((item) => readValue(type.slice("list<".length, -1), item, false));
      return list.includes(undefined) ? undefined : list;
    }
  }
}

function readInt64(text = ""): bigint | undefined {
  if (!/^-?0*\d{1,19}$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

function readTimestamp(text = ""): Date | undefined {
  const [, local, fraction = "", zone] = TIMESTAMP.exec(text.toUpperCase()) ?? [];
  // `Date` takes 30 February for 2 March.
  if (!local || !new Date(`${local}Z`).toJSON()?.startsWith(local)) return undefined;
  const date = new Date(`${local}.${fraction.padEnd(3, "0")}${zone}`);
  return toTimestamp(date) ? date : undefined;
}

export function readJson(text: string): JsonValue | undefined {
  try {
    const walk = startWalk();
    const value = toValue(parseExactly(text), walk, [text]);
    return walk.cutReason ? undefined : value;
  } catch {
    return undefined;
  }
}
