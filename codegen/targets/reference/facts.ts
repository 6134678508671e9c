// The wording that the HTML and the Markdown reference share.

import { hintAsTemplate } from "../../../catalog/declared-class.js";
import { typeName } from "../../../catalog/field-type.js";
import type { Domain, Entry, Field, NamedType } from "../../../catalog/model.js";
import { findBraces } from "../../../catalog/placeholders.js";
import { count, printable } from "../../../catalog/text/printable.js";
import { namedType } from "../../../catalog/type-walk.js";
import { toDescription } from "../../../runtimes/ts/index.js";
import { exampleError } from "./example.js";
import { snippets } from "./snippets.js";

function fieldFacts({ name, type, optional, sensitive, description }: Field) {
  const values = type.kind === "enum" && type.name === undefined ? type.values : [];
  return { name, type: typeName(type), named: namedType(type)?.name, optional, sensitive, description, values };
}

export function typeFacts(type: NamedType) {
  const { name, description } = type;
  return type.kind === "record"
    ? { name, description, fields: type.fields.map(fieldFacts), values: [] }
    : { name, description, fields: [], values: type.values };
}

/** What both references show of an error. Its hints are templates, as its messages are. */
export function entryFacts(entry: Entry, { sets }: Domain) {
  const texts = (byTag: ReadonlyMap<string, string>) => [...byTag].map(([tag, message]) => ({ tag, message }));
  return {
    ...entry,
    hint: hintAsTemplate(entry),
    retry: retryAdvice(entry),
    fields: entry.details.map(fieldFacts),
    sets: sets.filter(({ entries }) => entries.includes(entry)).map(({ name }) => name),
    translations: texts(entry.translations),
    hintTranslations: texts(entry.hintTranslations),
    example: exampleBody(entry),
    snippets: snippets(entry),
  };
}

/** Answers "Retry?". */
function retryAdvice({ retryable, retryAfterMs: delay }: Entry): string {
  if (!retryable) return "No";
  if (!delay) return "Yes";
  return `Yes, after ${delay % 1000 === 0 ? count(delay / 1000, "second") : `${delay} ms`}`;
}

/** The body that a public boundary sends. What `printable` spells out is a JSON escape, so the value stays the same. */
export function exampleBody(entry: Entry): string {
  return printable(JSON.stringify(toDescription(exampleError(entry), { audience: "public" }), null, 2));
}

/** A template's text, with its doubled braces made single, and each placeholder by itself. */
export function messageParts(template: string): { text: string; placeholder: boolean }[] {
  const single = (text: string) => ({ text: text.replace(/([{}])\1/g, "$1"), placeholder: false });
  let end = 0;
  const parts = findBraces(template).flatMap(({ text, offset }) => {
    const before = template.slice(end, offset);
    end = offset + text.length;
    return [single(before), { text, placeholder: true }];
  });
  return [...parts, single(template.slice(end))];
}

export function messageText(template: string): string {
  return messageParts(template).reduce((whole, { text }) => whole + text, "");
}
