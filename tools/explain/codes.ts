import type { Entry } from "../../catalog/model.js";
import { type Category, categories } from "../../runtimes/ts/core/model/category.js";
import { categoryOfCode } from "../../runtimes/ts/formats/rpc/codes.js";

function namesOf({ domain, code, aliases, name }: Entry): string[] {
  return [name, ...[code, ...aliases].flatMap((each) => [each, `${domain}/${each}`])];
}

/** The entries that a code, `domain/code`, an alias or a class name stands for. Letter case counts where it can. */
export function entriesNamed(text: string, entries: readonly Entry[]): Entry[] {
  const exact = entries.filter((entry) => namesOf(entry).includes(text));
  const lower = text.toLowerCase();
  return exact.length > 0 ? exact : entries.filter((entry) => namesOf(entry).some((it) => it.toLowerCase() === lower));
}

/** The entries that a line of prose names, as a log in plain text does. */
export function entriesMentioned(text: string, entries: readonly Entry[]): Entry[] {
  const words = new Set(text.match(/[\w./:-]+/g)?.map(withoutPunctuation));
  return entries.filter((entry) => namesOf(entry).some((name) => words.has(name)));
}

function withoutPunctuation(word: string): string {
  return /[.:]$/.test(word) ? word.slice(0, -1) : word;
}

/** The category of that name or default code, or that a gRPC code's name is read as. */
export function categoryNamed(text: string): Category | undefined {
  const upper = text.toUpperCase();
  const named = [...categories.values()].find(({ name, code }) => name.toUpperCase() === upper || code === upper);
  return named ?? categories.get(categoryOfCode(upper) ?? "");
}
