import type { FieldType, ScalarKind } from "./model.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";

const SCALARS: readonly ScalarKind[] = ["string", "boolean", "integer", "number", "int64", "timestamp", "json"];

/** A value has 32 levels, and `details` is the first. */
const MAX_LISTS = 31;

/** What other languages call these types. */
const SYNONYMS: readonly [RegExp, string][] = [
  [/^(?:str|text|uuid|url|bytes|char)$/, "string"],
  [/^bool$/, "boolean"],
  [/^(?:u?int(?:8|16|32)?|short)$/, "integer"],
  [/^(?:float\d*|double|decimal)$/, "number"],
  [/^(?:long|bigint|uint64)$/, "int64"],
  [/^(?:date|time|date-?time|instant)$/, "timestamp"],
  [/^(?:any|object|map|dict|record|struct)\b/, "json"],
  [/^(?:list|array|set)\b|\[\]$/, "list<T>, as in list<string>"],
  [/^enum\b/, "{ enum: [first, second] }"],
];

export type ParsedType =
  { readonly type: FieldType; readonly optional: boolean } | { readonly problem: string; readonly remedy: string };

const USUAL = new Map<string, ParsedType>(SCALARS.map((kind) => [kind, { type: { kind }, optional: false }]));

/** Reads a type expression such as `list<int64>?`, in any letter case and with any spaces around its signs. */
export function parseFieldType(expression: string): ParsedType {
  const usual = USUAL.get(expression);
  if (usual !== undefined) return usual;
  let rest = expression.trim().toLowerCase();
  const optional = rest.endsWith("?");
  if (optional) rest = rest.slice(0, -1).trimEnd();
  let lists = 0;
  for (; /^list\s*</.test(rest) && rest.endsWith(">"); lists++) {
    if (lists === MAX_LISTS) return { problem: `lists nest deeper than the limit of ${MAX_LISTS}`, remedy: "use json" };
    rest = rest.slice(rest.indexOf("<") + 1, -1).trim();
  }
  const kind = SCALARS.find((scalar) => scalar === rest);
  if (kind !== undefined) {
    let type: FieldType = { kind };
    while (lists-- > 0) type = { kind: "list", item: type };
    return { type, optional };
  }
  if (lists > 0 && rest.endsWith("?")) {
    return { problem: "the items of a list cannot be optional", remedy: "for an optional list, put the ? after the >" };
  }
  const close = SYNONYMS.find(([pattern]) => pattern.test(rest))?.[1] ?? suggest(rest, SCALARS);
  return {
    problem: `${quote(expression)} is not a type`,
    remedy: close === undefined ? `use one of: ${SCALARS.join(", ")}, list<T>` : `did you mean ${close}?`,
  };
}

/** The type as the runtimes are told it, without the `?`. To them, an enum is a string. */
export function wireType(type: FieldType): string {
  if (type.kind === "list") return `list<${wireType(type.item)}>`;
  return type.kind === "enum" ? "string" : type.kind;
}
