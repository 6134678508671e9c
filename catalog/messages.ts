import type { Entry } from "./model.js";
import { readProse } from "./prose.js";
import type { Document } from "./reader/document.js";
import { isNull, type Span } from "./reader/node.js";
import type { Value } from "./reader/value.js";
import { checkMessage, compileHint, type Owner } from "./templates.js";
import { quote } from "./text/printable.js";
import { compareText } from "./text/words.js";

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

interface Text {
  readonly tag: string;
  readonly text: string;
  readonly at: Span;
}

/** Reads a key that has one text, or one for each language. Sorted by tag, and without the empty ones. */
function readTexts(document: Document, code: string, entry: Value, key: "message" | "hint", locale: string): Text[] {
  const value = entry.get(key);
  if (value === undefined) return [];
  const places = new Map<string, Span>();
  const texts: Text[] = [];
  for (const [typed, member] of value.node.kind === "mapping" ? value.members : new Map([[locale, value]])) {
    const tag = languageTag(typed);
    const at = member.key ?? member.node;
    const first = places.get(tag);
    if (first !== undefined)
      document.error("duplicate-key", at, `${quote(tag)} is given twice`, "remove one of the two", first);
    places.set(tag, at);
    const text = readProse(document, member);
    if (text !== undefined) texts.push({ tag, text, at: member.node });
  }
  // An empty message stands for the category's. A hint has nothing of the kind to fall back on.
  const lacking =
    !places.has(locale) || (key === "hint" && texts.length > 0 && !texts.some(({ tag }) => tag === locale));
  if (lacking && value.node.kind === "mapping") {
    if (value.node.pairs.every((pair) => isNull(pair.value)) && document.text.charAt(value.node.start) === "{") {
      document.error("needs-quotes", value.node, "YAML reads these braces as a mapping", "put the text in quotes");
    } else {
      const message = `${code} has no ${key} in the default language, ${locale}`;
      const remedy = `add "${locale}:", or set the file's "locale:"`;
      document.error("missing-default-message", value.key ?? value.node, message, remedy);
    }
  }
  return texts.sort((a, b) => compareText(a.tag, b.tag));
}

/** Reads an entry's `message`. An empty template is absent. */
export function readMessages(
  document: Document,
  owner: Owner,
  entry: Value,
  locale: string,
): { message: string | undefined; translations: Map<string, string> } {
  const translations = new Map<string, string>();
  for (const { tag, text, at } of readTexts(document, owner.code, entry, "message", locale)) {
    if (/[{}]/.test(text)) checkMessage(document, owner, text, at);
    translations.set(tag, text);
  }
  const message = translations.get(locale);
  translations.delete(locale);
  return { message, translations };
}

export function readHints(
  document: Document,
  owner: Owner,
  entry: Value,
  locale: string,
): Pick<Entry, "hint" | "hintTemplate" | "hintTranslations"> {
  const hints = readTexts(document, owner.code, entry, "hint", locale).map(({ tag, text, at }) => ({
    tag,
    text,
    ...compileHint(document, owner, text, at),
  }));
  const main = hints.find(({ tag }) => tag === locale);
  const others = hints.filter((hint) => hint !== main);
  return {
    hint: main?.text,
    hintTemplate: main?.fixed && others.length === 0 ? undefined : main?.template,
    hintTranslations: new Map(others.map(({ tag, template }) => [tag, template])),
  };
}
