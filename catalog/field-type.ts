import type { FieldType, ScalarKind } from "./model.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";

export const SCALARS: readonly ScalarKind[] = [
  "string",
  "boolean",
  "integer",
  "number",
  "int64",
  "decimal",
  "timestamp",
  "json",
];

/** A value has 32 levels, and `details` is the first. */
export const MAX_LEVELS = 31;

/** What other languages call these types. */
const SYNONYMS: readonly [RegExp, string][] = [
  [/^(?:str|text|uuid|url|bytes|char)$/, "string"],
  [/^bool$/, "boolean"],
  [/^(?:u?int(?:8|16|32)?|short)$/, "integer"],
  [/^(?:float\d*|double)$/, "number"],
  [/^(?:long|bigint|uint64)$/, "int64"],
  [/^(?:bigdecimal|numeric)$/, "decimal"],
  [/^(?:date|time|date-?time|instant)$/, "timestamp"],
  [/^any$/, "json"],
  [/^(?:list|array|set)\b|\[\]$/, "list<T>, as in list<string>"],
  [/^(?:map|dict)\b|^record\s*</, "map<T>, as in map<string>"],
  [/^(?:object|record|struct)\b/, 'json, or a record that "types:" declares'],
  [/^enum\b/, "{ enum: [first, second] }"],
];

/** The types that a domain declares, by name. */
export type TypeScope = ReadonlyMap<string, FieldType>;

export type ParsedType =
  { readonly type: FieldType; readonly optional: boolean } | { readonly problem: string; readonly remedy: string };

const USUAL = new Map<string, ParsedType>(SCALARS.map((kind) => [kind, { type: { kind }, optional: false }]));

/** Takes `list<map<T>>?` apart, from the outside in. It stops one level past the limit. */
export function unwrap(expression: string): { wrappers: ("list" | "map")[]; core: string; optional: boolean } {
  let core = expression.trim();
  const optional = core.endsWith("?");
  if (optional) core = core.slice(0, -1).trimEnd();
  const wrappers: ("list" | "map")[] = [];
  while (wrappers.length <= MAX_LEVELS && /^(?:list|map)\s*</i.test(core) && core.endsWith(">")) {
    wrappers.push(/^l/i.test(core) ? "list" : "map");
    core = core.slice(core.indexOf("<") + 1, -1).trim();
  }
  return { wrappers, core, optional };
}

function unknownType(core: string, wrapper: string | undefined, scope: TypeScope): ParsedType {
  if (wrapper !== undefined && core.endsWith("?")) {
    const problem = `the ${wrapper === "map" ? "values" : "items"} of a ${wrapper} cannot be optional`;
    return { problem, remedy: `for an optional ${wrapper}, put the ? after the >` };
  }
  if (wrapper === "map" && /^\w+\s*,/.test(core)) {
    const remedy = `name only the type of its values: map<${core.slice(core.indexOf(",") + 1, 200).trim()}>`;
    return { problem: "the keys of a map are always text", remedy };
  }
  const synonym = SYNONYMS.find(([pattern]) => pattern.test(core.toLowerCase()))?.[1];
  const close = synonym ?? suggest(core, [...scope.keys(), ...SCALARS]);
  const choices = `use one of: ${SCALARS.join(", ")}, list<T>, map<T>`;
  const otherwise = /^[A-Z]\w*$/.test(core)
    ? `declare it under "types:" in a file of this domain, or ${choices}`
    : choices;
  return {
    problem: `${quote(core)} is not a type`,
    remedy: close === undefined ? otherwise : `did you mean ${close}?`,
  };
}

/** Reads a type expression such as `list<Line>?`. The built-in words may be in any letter case. */
export function parseFieldType(expression: string, scope: TypeScope = new Map()): ParsedType {
  const usual = USUAL.get(expression);
  if (usual !== undefined) return usual;
  const { wrappers, core, optional } = unwrap(expression);
  if (wrappers.length > MAX_LEVELS) {
    return { problem: `lists and maps nest deeper than the limit of ${MAX_LEVELS}`, remedy: "use json" };
  }
  const scalar = SCALARS.find((kind) => kind === core.toLowerCase());
  const innermost = scalar === undefined ? scope.get(core) : { kind: scalar };
  if (innermost === undefined) return unknownType(core, wrappers.at(-1), scope);
  return { type: wrappers.reduceRight<FieldType>((item, kind) => ({ kind, item }), innermost), optional };
}

/** The type as the runtimes are told it, without the `?`. To them, an enum is a string. A record goes by its name. */
export function wireType(type: FieldType): string {
  if (type.kind === "list" || type.kind === "map") return `${type.kind}<${wireType(type.item)}>`;
  if (type.kind === "record") return type.name;
  return type.kind === "enum" ? "string" : type.kind;
}

/** The type as a catalog writes it, without the `?`. An enum that has no name is `enum`. */
export function typeName(type: FieldType): string {
  if (type.kind === "list" || type.kind === "map") return `${type.kind}<${typeName(type.item)}>`;
  return ("name" in type && type.name) || type.kind;
}
