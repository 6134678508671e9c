import { MAX_LEVELS } from "./field-type.js";
import type { FieldType } from "./model.js";
import { count } from "./text/printable.js";

// Thirty records that each hold the next one twice are a billion fields, which no example or declaration could hold.
const MAX_FIELDS = 10_000;

interface Size {
  /** How many objects and arrays stand inside one another. */
  readonly levels: number;
  /** With every record written out where it is used. */
  readonly fields: number;
}

const recordSizes = new WeakMap<FieldType, Size>();

function sizeOf(type: FieldType): Size {
  if (type.kind === "list" || type.kind === "map") {
    const { levels, fields } = sizeOf(type.item);
    return { levels: levels + 1, fields };
  }
  if (type.kind !== "record") return { levels: 0, fields: 0 };
  const size =
    recordSizes.get(type) ??
    type.fields
      .map((field) => sizeOf(field.type))
      .reduce(
        (sum, next) => ({ levels: Math.max(sum.levels, next.levels + 1), fields: sum.fields + next.fields + 1 }),
        {
          levels: 1,
          fields: 0,
        },
      );
  recordSizes.set(type, size);
  return size;
}

/** The limit that a type is past, in words that follow its name. */
export function excess(type: FieldType): { rule: string; problem: string; remedy: string } | undefined {
  const { levels, fields } = sizeOf(type);
  if (levels > MAX_LEVELS) {
    const problem = `nests ${levels} levels, and a detail has room for ${MAX_LEVELS} of the protocol's ${MAX_LEVELS + 1}`;
    return { rule: "too-deep", problem, remedy: "flatten it: each record, list and map is one level" };
  }
  if (fields <= MAX_FIELDS) return undefined;
  const problem = `has more than ${count(MAX_FIELDS, "field")} with its records written out`;
  return { rule: "too-large", problem, remedy: "send less, or use json for a part of it" };
}
