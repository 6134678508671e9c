import type { Domain, Entry } from "../../../catalog/model.js";
import { pascalCase } from "../../../catalog/text/words.js";
import { classView } from "./class.js";
import { commentText } from "./comment.js";

const GLOBAL_ERROR = /^(?:|Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** `OrdersError`, or `AnyOrdersError` where a class or a global has that name. */
export function unionName({ name: domain, entries }: Domain): string {
  const taken = new Set(entries.map(({ name }) => name));
  let name = `${pascalCase(domain).replace(/Errors?$/, "")}Error`;
  while (taken.has(name) || GLOBAL_ERROR.test(name)) name = `Any${name}`;
  return name;
}

/** Rules of Biome that a catalog can break with good reason, as in the message "Pay ${amount}". */
function suppressions({ entries }: Domain): string[] {
  const curly = (text = "") => /\$\{[^}]*\}/.test(text);
  const rules = {
    "suspicious/noShadowRestrictedNames": ({ name }: Entry) => GLOBAL_ERROR.test(name),
    "suspicious/noTemplateCurlyInString": ({ message, hint, translations }: Entry) =>
      curly(message) || curly(hint) || [...translations.values()].some(curly),
    "suspicious/noThenProperty": ({ details }: Entry) => details.some(({ name }) => name === "then"),
  };
  return Object.entries(rules).flatMap(([rule, breaks]) => (entries.some(breaks) ? rule : []));
}

/** What errors.ts.hbs is given. */
export function fileView(domain: Domain, runtime: string) {
  const { name, description, locale, entries } = domain;
  return {
    domain: name,
    runtime,
    locale,
    suppressions: suppressions(domain),
    classes: entries.map(classView),
    classNames: entries.map((entry) => entry.name),
    // Unless the list is a tuple, tsc compares every class with every other, and gives up at about a thousand.
    large: entries.length > 100,
    unionName: unionName(domain),
    catalogDoc: [commentText(description ?? ""), "Give this to `decode` to restore the errors as their classes."],
    translated: entries
      .filter(({ translations }) => translations.size > 0)
      .map(({ code, message, translations }) => ({
        code,
        messages: new Map([[locale, message], ...translations]),
      })),
  };
}
