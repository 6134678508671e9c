import type { Finding } from "../../../catalog/finding.js";
import type { Domain, Field, NamedEnum, Place } from "../../../catalog/model.js";
import { quote } from "../../../catalog/text/printable.js";
import { constantsOf, fieldName, NESTED } from "./names.js";

const RENAME_CLASS = 'give the class another name with "name:"';

/** A constructor has 255 slots, of which `this` and an occurrence take one each, and a long or a double takes two. */
const MAX_SLOTS = 253;

/** Each class that an interface permits takes two of its 65,535 constants. */
const MAX_ERRORS = 32_000;

const error = (rule: string, message: string, remedy: string, place: Place, related?: Place): Finding => ({
  severity: "error",
  rule,
  message,
  remedy,
  place,
  related,
});

/** Each item with the first one before it that has the same key. */
function repeats<T>(items: readonly T[], keyOf: (item: T) => string): [T, T][] {
  const seen = new Map<string, T>();
  return items.flatMap((item): [T, T][] => {
    const first = seen.get(keyOf(item));
    if (first === undefined) seen.set(keyOf(item), item);
    return first === undefined ? [] : [[item, first]];
  });
}

function fieldFindings(fields: readonly Field[]): Finding[] {
  const findings = repeats(fields, fieldName).map(([field, first]) =>
    error(
      "field-clash",
      `${quote(field.name)} and ${quote(first.name)} are both ${fieldName(field)} in Java`,
      "rename one of the two",
      field.place,
      first.place,
    ),
  );
  let slots = 0;
  const excess = fields.find(({ type, optional }) => {
    slots += !optional && ["integer", "int64", "number"].includes(type.kind) ? 2 : 1;
    return slots > MAX_SLOTS;
  });
  if (excess === undefined) return findings;
  const message = `a Java record has no room for ${quote(excess.name)} and the fields after it`;
  return [...findings, error("too-large", message, 'group some fields as a record of "types"', excess.place)];
}

function unnamedValues(type: NamedEnum): Finding[] {
  const named = new Set(constantsOf(type).values());
  const unnamed = type.values.filter((value) => !named.has(value));
  if (unnamed.length === 0) return [];
  const message = `${type.name} has no constant in Java for ${unnamed.map((value) => quote(value)).join(", ")}`;
  const remedy = "write the text where you need it, or give each value letters or digits of its own";
  return [{ severity: "warning", rule: "no-constant", message, remedy, place: type.place }];
}

export function javaFindings({ name: domain, entries, types }: Domain): Finding[] {
  return [
    ...entries.flatMap(({ details, context }) => [...fieldFindings(details), ...fieldFindings(context)]),
    ...types.flatMap((type) => (type.kind === "record" ? fieldFindings(type.fields) : unnamedValues(type))),
    ...entries
      .filter(({ name }) => NESTED.has(name))
      .map(({ name, place }) =>
        error(
          "reserved-name",
          `the generated Java cannot have an error ${name}, since each error may hold a record of that name`,
          RENAME_CLASS,
          place,
        ),
      ),
    ...repeats(entries, ({ name }) => name.toLowerCase()).map(([entry, first]) =>
      error(
        "class-clash",
        `${entry.name} and ${first.name} would share a Java file where letter case does not count`,
        RENAME_CLASS,
        entry.place,
        first.place,
      ),
    ),
    ...entries
      .slice(MAX_ERRORS, MAX_ERRORS + 1)
      .map(({ place }) =>
        error(
          "too-large",
          `${domain} has more than the ${MAX_ERRORS} errors that a Java interface can permit`,
          "split the domain",
          place,
        ),
      ),
  ];
}
