import type { JsonObject, JsonValue } from "./description.js";
import { MAX_INTEGER, MAX_VALUE_LEVELS, TOO_LARGE, VALUE_TOO_DEEP } from "./limits.js";
import { THREW, takeText, type Walk } from "./walk.js";

const UNREADABLE = "[unreadable]";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a key as plain data. Assigning to `__proto__` would set the prototype. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Reads a key as plain data, so that `constructor` and `toString` are absent unless they were given. */
export function ownValue<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/**
 * Gives the wire form of any value, as a fresh copy, and never throws. `holders` are the objects and arrays that the
 * value stands in. What JSON leaves out, such as a function, gives `undefined`.
 */
export function toValue(value: unknown, walk: Walk, holders: unknown[] = []): JsonValue | undefined {
  walk.room -= 4;
  switch (typeof value) {
    case "string":
      return takeText(value, walk);
    case "number":
      if (Math.abs(value) >= MAX_INTEGER) walk.metHugeNumber = true;
      // Adding zero turns negative zero into zero.
      return Number.isFinite(value) ? value + 0 : `${value}`;
    case "bigint":
      return `${value}`;
    case "boolean":
      return value;
    case "object":
      return value && fromObject(value, walk, holders);
    default:
      return undefined;
  }
}

/** The `details` or `context` of an error that has none. */
export const NO_ENTRIES: Readonly<Record<string, unknown>> = Object.freeze({});

/** The wire form of `details` and the like, or `undefined` where it is empty or no object. */
export function toRecord(value: unknown, walk: Walk): JsonObject | undefined {
  const record = value && value !== NO_ENTRIES ? toValue(value, walk) : undefined;
  if (isRecord(record)) for (const _ in record) return record;
  return undefined;
}

/** Whether a value is its own wire form, and holds no other. */
export function isPlain(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) < MAX_INTEGER && !Object.is(value, -0);
  return typeof value === "string" ? value.isWellFormed() : typeof value === "boolean";
}

function fromObject(value: object, walk: Walk, holders: unknown[]): JsonValue {
  const level = holders.length;
  try {
    if (holders.includes(value)) {
      walk.cutReason = VALUE_TOO_DEEP;
      return "[circular]";
    }
    const plain = Object.getPrototypeOf(value) === Object.prototype ? value : simplify(value);
    const content = "toJSON" in plain && typeof plain.toJSON === "function" ? plain.toJSON() : plain;
    if (typeof content !== "object" || !content) return toValue(content, walk) ?? null;
    if (level >= MAX_VALUE_LEVELS) {
      walk.cutReason = VALUE_TOO_DEEP;
      return "[truncated]";
    }
    holders.push(value);
    return Array.isArray(content) ? fromList(content, walk, holders) : fromRecord(content, walk, holders);
  } catch {
    walk.cutReason = THREW;
    return UNREADABLE;
  } finally {
    if (holders.length > level) holders.pop();
  }
}

/** Restates the built-in kinds that JSON has no form for, or a misleading one. */
function simplify(value: object): object {
  const as = (content: unknown) => ({ toJSON: () => content });
  if (value instanceof Date) return as(toTimestamp(value));
  if (value instanceof Error) return as(value.message);
  if (value instanceof Set) return [...value];
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [String(key), item]));
  if (value instanceof ArrayBuffer) return as(toBase64(new Uint8Array(value)));
  if (value instanceof Uint8Array) return as(toBase64(value));
  return value;
}

function fromList(list: readonly unknown[], walk: Walk, holders: unknown[]): JsonValue[] {
  const copy: JsonValue[] = [];
  for (const item of list) {
    if (isFull(walk)) break;
    copy.push(toValue(item, walk, holders) ?? null);
  }
  return copy;
}

function fromRecord(record: Record<string, unknown>, walk: Walk, holders: unknown[]): JsonObject {
  const copy: JsonObject = {};
  for (const key of Object.keys(record)) {
    if (isFull(walk)) break;
    let item: JsonValue | undefined = UNREADABLE;
    try {
      item = toValue(record[key], walk, holders);
    } catch {
      walk.cutReason = THREW;
    }
    if (item !== undefined) setOwn(copy, takeText(key, walk), item);
  }
  return copy;
}

function isFull(walk: Walk): boolean {
  if (walk.room < 0) walk.cutReason = TOO_LARGE;
  return walk.room < 0;
}

export function toTimestamp(date: Date): string | null {
  const year = date.getUTCFullYear();
  return year > 0 && year < 10000 ? date.toISOString() : null;
}

function toBase64(bytes: Uint8Array): string {
  // More than this cannot fit into a description, and is cut as text.
  return btoa(Array.from(bytes.subarray(0, 2 ** 20), (byte) => String.fromCharCode(byte)).join(""));
}
