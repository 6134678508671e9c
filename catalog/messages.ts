import { findBraces } from "./placeholders.js";
import { readProse } from "./prose.js";
import type { Document } from "./reader/document.js";
import { isNull, type Span } from "./reader/node.js";
import type { Value } from "./reader/value.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";
import { compareText } from "./text/words.js";

// Past this, one message's findings say nothing new, and each costs a search of its text.
const MAX_FINDINGS = 10;

/** The usual spelling of a BCP 47 tag: `zh_hant_tw` is `zh-Hant-TW`. */
export function languageTag(typed: string): string {
  let extension = false;
  return typed
    .toLowerCase()
    .split(/[-_]/)
    .map((part, index) => {
      extension ||= part.length === 1;
      if (index === 0 || extension) return part;
      if (part.length === 4) return part.charAt(0).toUpperCase() + part.slice(1);
      return part.length === 2 ? part.toUpperCase() : part;
    })
    .join("-");
}

function readTemplate(document: Document, code: string, entry: Value, value: Value): string | undefined {
  const template = readProse(document, value);
  const details = entry.members.get("details");
  const faults = findBraces(template ?? "").filter(({ name }) => name === undefined || !details?.members.has(name));
  for (const { text, name, offset } of faults.slice(0, MAX_FINDINGS)) {
    const span = document.within(value.node, text, offset);
    if (name === undefined) {
      const remedy = "write {name} for a detail, and {{ or }} for a brace";
      document.error("stray-brace", span, `${quote(text)} in the message of ${code} is not a placeholder`, remedy);
    } else if (entry.get("context")?.members.has(name)) {
      const message = `${quote(name)} is context, which must not reach the public through a message`;
      document.error("context-in-message", span, message, "move it to details, or take it out of the message");
    } else {
      const close = suggest(name, details?.members.keys() ?? []);
      const remedy = close
        ? `did you mean {${close}}?`
        : `add it to details, or write {${text}} for the braces themselves`;
      document.error("unknown-placeholder", span, `${code} has no detail ${quote(name)}`, remedy);
    }
  }
  return template;
}

/** Reads an entry's `message`, which is one template or one for each language. An empty template is absent. */
export function readMessages(
  document: Document,
  code: string,
  entry: Value,
  locale: string,
): { message: string | undefined; translations: Map<string, string> } {
  const value = entry.get("message");
  if (value?.node.kind !== "mapping") {
    return { message: value && readTemplate(document, code, entry, value), translations: new Map() };
  }
  const places = new Map<string, Span>();
  const templates = new Map<string, string>();
  for (const [typed, member] of value.members) {
    const tag = languageTag(typed);
    const at = member.key ?? member.node;
    const first = places.get(tag);
    if (first !== undefined)
      document.error("duplicate-key", at, `${quote(tag)} is given twice`, "remove one of the two", first);
    places.set(tag, at);
    const template = readTemplate(document, code, entry, member);
    if (template !== undefined) templates.set(tag, template);
  }
  if (!places.has(locale)) {
    if (value.node.pairs.every((pair) => isNull(pair.value)) && document.text.charAt(value.node.start) === "{") {
      document.error("needs-quotes", value.node, "YAML reads these braces as a mapping", "put the text in quotes");
    } else {
      const message = `${code} has no message in the default language, ${locale}`;
      document.error(
        "missing-default-message",
        value.key ?? value.node,
        message,
        `add "${locale}:", or set the file's "locale:"`,
      );
    }
  }
  const translations = [...templates].filter(([tag]) => tag !== locale).sort(([a], [b]) => compareText(a, b));
  return { message: templates.get(locale), translations: new Map(translations) };
}
