import { propertyOrUndefined } from "../core/model/walk.js";
import type { HeaderReader } from "./correlation.js";

/** `Headers`, a `Map`, a list of pairs, or an object with names in any letter case, as Node and axios have. */
export type AnyHeaders = Iterable<readonly [string, unknown]> | object;

/** Headers of any shape by their names in lower case, with the lines of each joined. It never throws. */
export function headerMap(headers: unknown): Map<string, string> {
  const lines = new Map<string, string[]>();
  try {
    const isPairs = typeof propertyOrUndefined(headers, Symbol.iterator) === "function";
    for (const [key, value] of isPairs ? Object(headers) : Object.entries(Object(headers))) {
      const name = String(key).toLowerCase();
      lines.set(name, [...(lines.get(name) ?? []), ...[value ?? []].flat().map(String)]);
    }
  } catch {
    // What was read so far counts.
  }
  return new Map([...lines].map(([name, values]) => [name, values.join(", ")]));
}

export function headerReader(headers: unknown): HeaderReader {
  const map = headerMap(headers);
  return (name) => map.get(name);
}
