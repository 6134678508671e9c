import { isRecord, mapValues } from "../record.js";

/**
 * Writes out the shorthands with which a case describes something large. A value that YAML shares through an anchor
 * stays one object, which is how a case describes a shared or a circular cause.
 */
export function expand(value: unknown, done = new Map<unknown, unknown>()): unknown {
  if (done.has(value)) return done.get(value);
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    done.set(value, items);
    for (const item of value) items.push(expand(item, done));
    return items;
  }
  if (!isRecord(value)) return value;
  const record = {};
  done.set(value, record);
  const members = mapValues(value, (member) => expand(member, done));
  const result = shorthand(members) ?? Object.defineProperties(record, Object.getOwnPropertyDescriptors(members));
  done.set(value, result);
  return result;
}

function shorthand({ $text, $join, $list, $nest, $chain, of, end }: Record<string, unknown>): unknown {
  if (typeof $text === "number") return String(of ?? "x").repeat($text);
  if (Array.isArray($join)) return $join.every(Array.isArray) ? $join.flat() : $join.join("");
  if (typeof $list === "number") return Array.from({ length: $list }, (_, at) => numbered(of, at));
  if (typeof $nest === "number") return fold($nest, end, (inner) => ({ in: inner }));
  if (typeof $chain === "number" && isRecord(of)) {
    const width = typeof of.$width === "number" ? of.$width : 1;
    const { $width, ...link } = of;
    return fold($chain, end, (inner, at) => ({ ...numberedMembers(link, at), causes: Array(width).fill(inner) }));
  }
  return undefined;
}

function fold(count: number, end: unknown, around: (inner: unknown, at: number) => unknown): unknown {
  let value = end;
  for (let at = count - 1; at >= 0; at--) value = around(value, at);
  return value;
}

function numbered(value: unknown, at: number): unknown {
  if (typeof value === "string") return value.replaceAll("<n>", String(at));
  return isRecord(value) ? numberedMembers(value, at) : value;
}

function numberedMembers(record: Record<string, unknown>, at: number): Record<string, unknown> {
  return mapValues(record, (member) => numbered(member, at));
}
