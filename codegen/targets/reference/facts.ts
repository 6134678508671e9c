// The wording that the HTML and the Markdown reference share.

import type { Entry, Field, FieldType } from "../../../catalog/model.js";
import { findBraces } from "../../../catalog/placeholders.js";
import { count, printable } from "../../../catalog/text/printable.js";
import { toDescription } from "../../../runtimes/ts/index.js";
import { exampleError } from "./example.js";

/** As a catalog writes it. */
export function typeName(type: FieldType): string {
  return type.kind === "list" ? `list<${typeName(type.item)}>` : type.kind;
}

export function fieldFacts({ name, type, optional, description }: Field) {
  return { name, type: typeName(type), optional, description, values: type.kind === "enum" ? type.values : [] };
}

/** Answers "Retry?". */
export function retryAdvice({ retryable, retryAfterMs: delay }: Entry): string {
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
