import type { Domain, Field, RecordType } from "../../../catalog/model.js";
import { pascalCase } from "../../../catalog/text/words.js";
import { typesUsed } from "../../../catalog/type-walk.js";
import { classView, wireTypes } from "./class.js";
import { commentText } from "./comment.js";
import { guard, setDeclaration, typeDeclaration } from "./declarations.js";

const GLOBAL_ERROR = /^(?:|Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** `OrdersError`, or `AnyOrdersError` where a class, a type, a set or a global has that name. */
export function unionName({ name: domain, entries, types, sets }: Domain): string {
  const taken = new Set([...entries, ...types, ...sets].map(({ name }) => name));
  let name = `${pascalCase(domain).replace(/Errors?$/, "")}Error`;
  while (taken.has(name) || GLOBAL_ERROR.test(name)) name = `Any${name}`;
  return name;
}

/** Rules of Biome that a catalog can break with good reason, as in the message "Pay ${amount}". */
function suppressions({ entries, types, sets }: Domain, records: readonly RecordType[]): string[] {
  const curly = (text = "") => /\$\{[^}]*\}/.test(text);
  const hasThen = (fields: readonly Field[]) => fields.some(({ name }) => name === "then");
  const rules = {
    "suspicious/noShadowRestrictedNames": [...entries, ...types, ...sets].some(({ name }) => GLOBAL_ERROR.test(name)),
    "suspicious/noTemplateCurlyInString": entries.some(({ message, hint, translations, hintTranslations }) =>
      [message, hint, ...translations.values(), ...hintTranslations.values()].some(curly),
    ),
    "suspicious/noThenProperty":
      entries.some(({ details }) => hasThen(details)) || records.some(({ fields }) => hasThen(fields)),
  };
  return Object.entries(rules).flatMap(([rule, isBroken]) => (isBroken ? rule : []));
}

/** What errors.ts.hbs is given. */
export function fileView(domain: Domain, runtime: string) {
  const { name, description, locale, entries, types, sets } = domain;
  const fields = types.length > 0 ? entries.flatMap(({ details, context }) => [...details, ...context]) : [];
  const records = typesUsed(domain, fields).filter((type) => type.kind === "record");
  const anyError = unionName(domain);
  return {
    domain: name,
    runtime,
    locale,
    suppressions: suppressions(domain, records),
    types: types.map(typeDeclaration),
    records: records.map((record) => ({ name: record.name, fields: wireTypes(record.fields) })),
    sets: sets.map(setDeclaration),
    classes: entries.map(classView),
    classNames: entries.map((entry) => entry.name),
    // Unless the list is a tuple, tsc compares every class with every other, and gives up at about a thousand.
    large: entries.length > 100,
    unionName: anyError,
    guard: guard(anyError, "catalog.errors.some((type) => value instanceof type)"),
    catalogDoc: [commentText(description ?? ""), "Give this to `decode` to restore the errors as their classes."],
    translated: entries
      .filter(({ translations }) => translations.size > 0)
      .map(({ code, message, translations }) => ({
        code,
        messages: new Map([[locale, message], ...translations]),
      })),
    hints: entries
      .filter(({ hintTranslations }) => hintTranslations.size > 0)
      .map(({ code, hintTemplate = "", hintTranslations }) => ({
        code,
        messages: new Map([[locale, hintTemplate], ...hintTranslations]),
      })),
  };
}
