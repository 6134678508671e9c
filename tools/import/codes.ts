import type { Document } from "../../catalog/reader/document.js";
import { quote } from "../../catalog/text/printable.js";
import { className } from "../../catalog/text/words.js";
import type { DraftEntry } from "./draft.js";

export function isCode(text: string): boolean {
  return /^[A-Za-z0-9_.:-]{1,128}$/.test(text);
}

function content(entry: DraftEntry): string {
  return JSON.stringify(entry, (key, value) =>
    key === "at" || key === "markdown" ? undefined : value instanceof Map ? [...value] : value,
  );
}

/** A code is never changed, since clients match on it. One that a catalog cannot hold stops the import. */
export function distinctEntries(document: Document, entries: readonly DraftEntry[], keepFirst: boolean): DraftEntry[] {
  const byCode = new Map<string, DraftEntry>();
  for (const entry of entries) {
    const { text, at } = entry.code;
    const first = byCode.get(text);
    if (!isCode(text)) {
      const remedy = "a code is 1 to 128 of the letters A-Z and a-z, the digits, and _ . : -";
      document.error("invalid-name", at, `${quote(text)} cannot be a code, and import changes no code`, remedy);
    } else if (first === undefined) {
      byCode.set(text, entry);
    } else if (content(first) === content(entry)) {
      const message = `${text} repeats line ${document.place(first.code.at).line}, and is imported once`;
      document.warn("repeated-entry", at, message, "");
    } else if (keepFirst) {
      const message = `${text} is on line ${document.place(first.code.at).line} too, and this other meaning is left out`;
      document.warn("row-skipped", at, message, "add to the catalog what only this one says");
    } else {
      const remedy = "remove or rename one, or give --keep-first";
      document.error("duplicate-code", at, `${text} stands for two errors`, remedy, first.code.at);
    }
  }
  return [...byCode.values()];
}

/** The class of each entry. Of two that want one name, the later gets the first free number. */
export function classNames(document: Document, entries: readonly DraftEntry[]): string[] {
  const wanted = entries.map(({ code, name }) => className(name ?? code.text));
  const taken = new Set(wanted);
  const owners = new Map<string, { code: string; next: number }>();
  return entries.map(({ code }, index) => {
    const name = wanted[index] ?? "";
    const owner = owners.get(name);
    if (owner === undefined) {
      owners.set(name, { code: code.text, next: 2 });
      return name;
    }
    let free = name;
    while (taken.has(free)) free = `${name.replace(/Error$/, "") || "E"}${owner.next++}Error`;
    taken.add(free);
    const message = `${code.text} and ${owner.code} would both get the class ${name}, so ${code.text} gets "name: ${free}"`;
    document.warn("class-renamed", code.at, message, "choose a name that says more");
    return free;
  });
}
