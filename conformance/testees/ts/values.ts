// Between the protocol's tagged values and JavaScript's own.
import type { Values } from "../../protocol.js";

/** U+E000 stands for ill-formed text, which a line of JSON cannot carry to every language. */
export function nativeText(text: string): string {
  return text.replaceAll("\uE000", "\uDC80");
}

export function nativeValues(values: object): Values {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [nativeText(key), nativeValue(value)]));
}

function nativeValue(value: unknown): unknown {
  if (typeof value === "string") return nativeText(value);
  if (Array.isArray(value)) return value.map(nativeValue);
  if (typeof value !== "object" || value === null) return value;
  const [tag, content] = Object.entries(value)[0] ?? [];
  switch (tag) {
    case "$int64":
      return BigInt(content);
    case "$float":
      return Number(content);
    case "$timestamp":
      return new Date(content);
    case "$bytes":
      return new Uint8Array(Buffer.from(content, "base64"));
    case "$error":
      return new Error(content);
    case "$circular": {
      const circular: Values = {};
      circular[content] = circular;
      return circular;
    }
    case "$unreadable":
      return {
        toJSON() {
          throw new Error(content);
        },
      };
    default:
      return nativeValues(value);
  }
}

export function tagged(value: unknown): unknown {
  if (typeof value === "bigint") return { $int64: String(value) };
  if (typeof value === "number" && !Number.isFinite(value)) return { $float: String(value) };
  if (value instanceof Date) return { $timestamp: value.toISOString() };
  if (Array.isArray(value)) return value.map(tagged);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, tagged(member)]));
}
