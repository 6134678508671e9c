import type { JsonValue } from "./description.js";
import { MAX_INTEGER } from "./limits.js";
import { isRecord } from "./value.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;

/** Like `JSON.parse`, but an integer beyond ±2^53 becomes a decimal string instead of being rounded. */
export function parseExactly(text: string): unknown {
  // The pattern relies on the text being valid.
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  // Digits of equal length compare as their numbers do.
  const isHuge = (digits = "") => digits.length > 16 || digits > `${MAX_INTEGER}`;
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (isHuge(/^-?(\d{16,})$/.exec(token)?.[1]) ? `"${token}"` : token)),
  );
}

/** No quote, backslash, control character or surrogate. */
const NEEDS_NO_CARE = /^[ !#-[\]-\ud7ff]*$/;

/** What stands between the quotes of a JSON string, well formed. */
export function escapeText(text: string): string {
  return NEEDS_NO_CARE.test(text) ? text : JSON.stringify(text.toWellFormed()).slice(1, -1);
}

/** JSON text for well-formed wire values. */
export function writeValue(value: unknown): string {
  if (typeof value === "string") return `"${escapeText(value)}"`;
  // JavaScript prints 1e20 in full, and a reader would keep those digits as a string.
  if (typeof value === "number" && Math.abs(value) > MAX_INTEGER) return value.toExponential();
  if (Array.isArray(value)) return `[${value.map(writeValue)}]`;
  if (!isRecord(value)) return `${value}`;
  let text = "";
  for (const key in value) {
    if (value[key] !== undefined) text += `${text ? ',"' : '"'}${escapeText(key)}":${writeValue(value[key])}`;
  }
  return `{${text}}`;
}

/** RFC 8785, which every language can write to the same bytes. */
export function canonicalJson(value: JsonValue | undefined): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson)}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`)}}`;
}
