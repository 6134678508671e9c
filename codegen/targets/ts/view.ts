import { wireType } from "../../catalog/field-type.js";
import type { Domain, Entry } from "../../model.js";
import { pascalCase } from "../../text/words.js";
import { commentText } from "./comment.js";
import { stringLiteral } from "./syntax.js";

const GLOBAL_ERROR = /^(?:|Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** `OrdersError`, or `AnyOrdersError` where a class or a global has that name. */
export function unionName({ name: domain, entries }: Domain): string {
  const taken = new Set(entries.map(({ name }) => name));
  let name = `${pascalCase(domain).replace(/Errors?$/, "")}Error`;
  while (taken.has(name) || GLOBAL_ERROR.test(name)) name = `Any${name}`;
  return name;
}

function classDoc({ description, message, hint, helpUrl, deprecated }: Entry): string[] {
  const paragraphs = [commentText(description ?? message)];
  if (hint !== undefined) paragraphs.push(`Hint: ${commentText(hint)}`);
  const tags = [helpUrl && `@see ${commentText(helpUrl)}`, deprecated && `@deprecated ${commentText(deprecated)}`];
  return [...paragraphs, tags.filter(Boolean).join("\n")];
}

function classView(entry: Entry) {
  const { severity, visibility, hint, helpUrl } = entry;
  const stated = { severity, visibility: visibility === "internal" ? visibility : undefined, hint, helpUrl };
  return {
    ...entry,
    doc: classDoc(entry),
    shapes: [
      { name: "details", fields: entry.details },
      { name: "context", fields: entry.context },
    ].filter(({ fields }) => fields.length > 0),
    details: entry.details.map(({ name, type, optional }) => ({ name, type: wireType(type) + (optional ? "?" : "") })),
    stated: Object.entries(stated).flatMap(([name, text]) => (text === undefined ? [] : { name, text })),
    aliases: entry.aliases.map(stringLiteral),
  };
}

/** Rules of Biome that a catalog can break with good reason, as in the message "Pay ${amount}". */
function suppressions({ entries }: Domain): string[] {
  const texts = ({ message, hint, translations }: Entry) => [message, hint ?? "", ...translations.values()];
  const rules = {
    "suspicious/noShadowRestrictedNames": ({ name }: Entry) => GLOBAL_ERROR.test(name),
    "suspicious/noTemplateCurlyInString": (entry: Entry) => texts(entry).some((text) => /\$\{[^}]*\}/.test(text)),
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
    unionName: unionName(domain),
    catalogDoc: [commentText(description ?? ""), "Give this to `decode` to restore the errors as their classes."],
    translated: entries
      .filter(({ translations }) => translations.size > 0)
      .map(({ code, message, translations }) => ({
        code,
        messages: [[locale, message], ...translations].map(([tag, text]) => ({ name: tag, text })),
      })),
  };
}
