import { peek } from "../core/walk.js";
import type { HeaderReader } from "./correlation.js";

/** `Headers`, a `Map`, a list of pairs, or an object with names in any letter case, as Node and axios have. */
export type AnyHeaders = Iterable<readonly [string, unknown]> | object;

/** Reads headers of any shape. It never throws. */
export function headerReader(headers: unknown): HeaderReader {
  const lines = new Map<string, string[]>();
  try {
    const isPairs = typeof peek(headers, Symbol.iterator) === "function";
    for (const [key, value] of isPairs ? Object(headers) : Object.entries(Object(headers))) {
      const name = String(key).toLowerCase();
      lines.set(name, [...(lines.get(name) ?? []), ...[value ?? []].flat().map(String)]);
    }
  } catch {
    // What was read so far counts.
  }
  return (name) => lines.get(name)?.join(", ");
}
