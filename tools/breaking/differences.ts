import { typeName } from "../../catalog/field-type.js";
import type { Field, FieldType, NamedType } from "../../catalog/model.js";
import { quote } from "../../catalog/text/printable.js";
import { holdsSensitive, innermost, namedType } from "../../catalog/type-walk.js";
import type { Change, Rule } from "./change.js";

/** A difference in one field or one enum, in words that fit a detail and context alike. */
export interface Difference extends Pick<Change, "rule" | "remedy" | "related"> {
  /** From the detail down to what differs. */
  readonly path: readonly string[];
  /** The old version of the record or the enum in which it lies. */
  readonly within: NamedType | undefined;
  /** Absent where an enum of `types` differs. */
  readonly field: string | undefined;
  readonly value: string | undefined;
  readonly what: string;
  /** Absent where a detail is gone. */
  readonly place: Change["place"] | undefined;
}

/** Where a walk through two versions stands. */
interface Position extends Pick<Difference, "path" | "within" | "place"> {
  /** The pairs of named types that have been compared. */
  readonly seen: Set<string>;
}

function lostValues(
  was: FieldType,
  now: FieldType,
  at: Omit<Difference, "rule" | "what" | "remedy" | "value">,
): Difference[] {
  if (was.kind !== "enum" || now.kind !== "enum") return [];
  const kept = new Set(now.values);
  const remedy = "keep the value, even if nothing sends it";
  return was.values
    .filter((value) => !kept.has(value))
    .map((value) => ({ ...at, rule: "enum-value-removed", what: `loses the value ${quote(value)}`, remedy, value }));
}

/** Goes by use and not by name, so that renaming a type hides no change inside it. */
function compareNamed(was: NamedType, now: NamedType, { path, seen }: Position): Difference[] {
  const pair = `${was.name} ${now.name}`;
  if (seen.has(pair)) return [];
  seen.add(pair);
  const inside = { path, within: was, place: now.place };
  return was.kind === "record" && now.kind === "record"
    ? compareAll(was.fields, now.fields, { ...inside, seen })
    : lostValues(was, now, { ...inside, field: undefined, related: was.place });
}

function compareField(was: Field, now: Field | undefined, position: Position): Difference[] {
  const path = [...position.path, was.name];
  const at = {
    path,
    within: position.within,
    field: was.name,
    place: now?.place ?? position.place,
    related: was.place,
  };
  const found: Difference[] = [];
  const add = (rule: Rule, what: string, remedy: string, value?: string) =>
    found.push({ ...at, rule, what, remedy, value });
  if (now === undefined) {
    add("detail-removed", "is removed", "keep it");
    return found;
  }
  const [from, to] = [typeName(was.type), typeName(now.type)];
  if (from !== to) add("detail-retyped", `changes from ${from} to ${to}`, "keep it, and add an optional field", to);
  if (!was.optional && now.optional) add("detail-made-optional", "becomes optional", "keep it required");
  if (was.optional && !now.optional) add("detail-made-required", "becomes required", "keep it optional");
  const [inner, nowInner] = [innermost(was.type), innermost(now.type)];
  const flattened = nowInner.kind !== "record" && holdsSensitive(was);
  if ((was.sensitive || flattened) && !now.sensitive) {
    add("no-longer-sensitive", "is no longer sensitive", 'write "sensitive: true"');
  }
  const [named, nowNamed] = [namedType(inner), namedType(nowInner)];
  const deeper =
    named && nowNamed ? compareNamed(named, nowNamed, { ...position, path }) : lostValues(inner, nowInner, at);
  return [...found, ...deeper];
}

function compareAll(before: readonly Field[], after: readonly Field[], position: Position): Difference[] {
  const current = new Map(after.map((field) => [field.name, field]));
  const known = new Set(before.map(({ name }) => name));
  const added = after.filter(({ name, optional }) => !optional && !known.has(name));
  return [
    ...before.flatMap((was) => compareField(was, current.get(was.name), position)),
    ...added.map(
      ({ name, place }): Difference => ({
        rule: "required-detail-added",
        path: [...position.path, name],
        within: position.within,
        field: name,
        value: undefined,
        what: "is new and required",
        remedy: "make it optional",
        place,
      }),
    ),
  ];
}

/** Everything that is not safe between two versions of an error's details or context, at any depth. */
export function differences(before: readonly Field[], after: readonly Field[]): Difference[] {
  return compareAll(before, after, { path: [], within: undefined, place: undefined, seen: new Set() });
}
