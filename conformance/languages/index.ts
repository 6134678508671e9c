import { quote } from "../../catalog/text/printable.js";
import { suggestOrList } from "../../catalog/text/suggest.js";
import { UsageError } from "../../catalog/usage-error.js";
import { go } from "./go.js";
import { java } from "./java.js";
import type { Language } from "./language.js";
import { python } from "./python.js";
import { rust } from "./rust.js";
import { ts } from "./ts.js";

/** Every language that has a testee. A new one is a file beside this one, and a line here. */
export const languages: readonly Language[] = [ts, go, python, java, rust];

export function languagesNamed(names: readonly string[]): Language[] {
  return [...new Set(names)].map((name) => {
    const language = languages.find((known) => known.name === name);
    if (language) return language;
    const known = languages.map((each) => each.name);
    throw new UsageError(`${quote(name)} is not a language that errwire can run; ${suggestOrList(name, known)}`);
  });
}
