import type { Node } from "../../../catalog/reader/node.js";
import type { DraftField } from "../draft.js";
import { member, textOf } from "./tree.js";

export interface Mapped extends Pick<DraftField, "type" | "optional"> {
  /** The catalog's type admits values that Conjure's does not. */
  readonly widened?: boolean;
  /** A name that is neither built in, nor declared in the file, nor of another file. */
  readonly unknown?: string | undefined;
}

const BUILT_IN = new Map(
  Object.entries({
    any: "json",
    bearertoken: "string",
    binary: "string",
    boolean: "boolean",
    datetime: "timestamp",
    double: "number",
    integer: "integer",
    rid: "string",
    safelong: "integer",
    string: "string",
    uuid: "string",
  }),
);

// An alias may name itself.
const MAX_DEPTH = 24;
const ANYTHING: Mapped = { type: "json", widened: true };

function listOf({ type, optional, widened = false }: Mapped): Mapped {
  if (optional) return { type: "list<json>", widened: true };
  return typeof type === "string" ? { type: `list<${type}>`, widened } : { type: "list<string>", widened: true };
}

/** The catalog's type for a Conjure type. `named` holds the file's objects and external types. */
export function mapType(expression: string, named: ReadonlyMap<string, Node>, depth = 0): Mapped {
  const builtIn = BUILT_IN.get(expression.toLowerCase());
  if (builtIn !== undefined && !named.has(expression)) return { type: builtIn };
  if (depth > MAX_DEPTH) return ANYTHING;
  const [, container, inner] = /^(optional|list|set) *<(.*)>$/is.exec(expression) ?? [];
  if (container !== undefined && inner !== undefined) {
    const item = mapType(inner.trim(), named, depth + 1);
    return container.toLowerCase() === "optional"
      ? { ...item, optional: true }
      : { ...listOf(item), unknown: item.unknown };
  }
  const definition = named.get(expression);
  if (definition === undefined && !/^(?:map *<.*>|\w+\.\w+)$/is.test(expression))
    return { ...ANYTHING, unknown: expression };
  const behind = textOf(member(definition, "alias") ?? member(definition, "base-type"));
  if (behind !== undefined) return mapType(behind.text, named, depth + 1);
  const list = member(definition, "values");
  const items = list?.kind === "sequence" ? list.items : [];
  const values = items.flatMap((item) => textOf(member(item, "value") ?? item)?.text ?? []);
  return values.length > 0 ? { type: [...new Set(values)] } : ANYTHING;
}
