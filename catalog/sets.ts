import { type CatalogFile, type Declaration, declarations } from "./declarations.js";
import type { Entry, ErrorSet } from "./model.js";
import type { Span } from "./reader/node.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";

function remedyFor(typed: string, entries: readonly Entry[], sets: readonly Declaration[]): string {
  if (sets.some(({ declared }) => declared.name === typed)) return "a set holds no other set: list its codes here";
  const meant = entries.find(({ name, aliases }) => name === typed || aliases.includes(typed));
  const close =
    meant?.code ??
    suggest(
      typed,
      entries.map(({ code }) => code),
    );
  return close === undefined
    ? 'declare it under "errors:" in a file of this domain, or remove it'
    : `did you mean ${close}?`;
}

/** Reads the `sets` of all files of one domain, whose errors are `entries`. */
export function readSets(files: readonly CatalogFile[], entries: readonly Entry[]): ErrorSet[] {
  const sets = declarations(files, "sets");
  const byCode = new Map(sets.length > 0 ? entries.map((entry) => [entry.code, entry]) : []);
  return sets.map(({ declared, document, value }) => {
    const members = new Map<Entry, Span>();
    for (const { text, node } of (value.get("errors") ?? value).items) {
      if (text === undefined) continue;
      const entry = byCode.get(text);
      if (entry === undefined) {
        const message = `${declared.name} lists ${quote(text)}, which is not a code of this domain`;
        document.error("unknown-member", node, message, remedyFor(text, entries, sets));
      } else if (members.has(entry)) {
        const message = `${declared.name} lists ${text} twice`;
        document.error("duplicate-member", node, message, "remove one of the two", members.get(entry));
      } else {
        members.set(entry, node);
      }
    }
    return { ...declared, entries: [...members.keys()] };
  });
}
