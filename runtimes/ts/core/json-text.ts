import type { JsonValue } from "./description.js";
import { MAX_INTEGER } from "./limits.js";
import { isRecord } from "./value.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;

/** Rewrites each integer beyond ±2^53 in JSON text, which must be valid. */
export function rewriteHugeIntegers(text: string, rewrite: (digits: string) => string): string {
  // Digits of equal length compare as their numbers do.
  const isHuge = (digits = "") => digits.length > 16 || digits > `${MAX_INTEGER}`;
  return text.replace(STRING_OR_NUMBER, (token) => (isHuge(/^-?(\d{16,})$/.exec(token)?.[1]) ? rewrite(token) : token));
}

/** Like `JSON.parse`, but an integer beyond ±2^53 becomes a decimal string instead of being rounded. */
export function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  return /\d{16}/.test(text) ? JSON.parse(rewriteHugeIntegers(text, (digits) => `"${digits}"`)) : value;
}

/** RFC 8785, which every language can write to the same bytes. */
export function canonicalJson(value: JsonValue | undefined): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson)}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`)}}`;
}
