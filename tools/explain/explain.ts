import { printable, quote } from "../../catalog/text/printable.js";
import { suggest } from "../../catalog/text/suggest.js";
import { type CatalogOptions, loadCatalogs } from "./catalogs.js";
import { categoryNamed, entriesMentioned, entriesNamed } from "./codes.js";
import { readInput } from "./input.js";
import { describeJsonFault, findJsonFault } from "./json-fault.js";
import { readPaste } from "./paste.js";
import { renderCategory, renderEntry, renderFound, renderSet } from "./render.js";

export interface ExplainOptions extends CatalogOptions {
  readonly stdin: AsyncIterable<Uint8Array>;
}

/** Explains the error in a file, on standard input (`-`) or in the argument itself. It throws where it finds none. */
export async function explain(input: string, options: ExplainOptions): Promise<string> {
  const warn = (warning: string) => options.warn(printable(warning));
  const { text: pasted, isArgument } = await readInput(input, { ...options, warn });
  // Places are counted in what was pasted, blank lines included.
  const text = pasted.trimStart();
  const known = loadCatalogs({ ...options, warn });
  const print = (sections: readonly string[]) => printable(`${sections.join("\n\n")}\n`);

  const named = entriesNamed(text, known.entries);
  if (named.length > 0) return print(named.map((entry) => renderEntry(entry, known)));
  const sets = known.sets.filter(({ name }) => name.toLowerCase() === text.toLowerCase());
  if (sets.length > 0) return print(sets.map(renderSet));
  const category = categoryNamed(text);
  if (category) return print([renderCategory(category)]);

  const { found, problem } = readPaste(pasted, known);
  if (problem !== undefined && found.length > 0) warn(problem);
  if (found.length > 0) return print(renderFound(found, known));
  if (problem !== undefined) throw new Error(problem);

  const mentioned = entriesMentioned(text, known.entries);
  if (mentioned.length > 0) return print(mentioned.map((entry) => renderEntry(entry, known)));
  if (/^(?:\[\s*)?\{/.test(text) && findJsonFault(text))
    throw new Error(describeJsonFault(pasted, pasted.length - text.length));
  if (/[\s{}]/.test(text)) throw new Error("the input holds no error in a form that errwire reads, and no known code");

  const codes = known.entries.map(({ code }) => code);
  const close = suggest(text.slice(text.indexOf("/") + 1), codes);
  const remedy = close ? `; did you mean ${close}?` : known.hasOwn ? "" : "; name your catalog with --catalog";
  const kinds = isArgument ? "no file, no known code" : "no known code";
  throw new Error(`${quote(text)} is ${kinds} and no error in base64${remedy}`);
}
