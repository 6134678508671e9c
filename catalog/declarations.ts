import type { Declared } from "./model.js";
import { readProse } from "./prose.js";
import type { Document } from "./reader/document.js";
import type { Value } from "./reader/value.js";
import { compareText } from "./text/words.js";

/** A catalog file that has been held to the schema. */
export interface CatalogFile {
  readonly document: Document;
  readonly root: Value;
}

/** A member of `types` or `sets`, yet to be read. */
export interface Declaration {
  readonly declared: Declared;
  readonly document: Document;
  readonly value: Value;
}

/** What the files of one domain declare under a key, sorted by name. Of two with one name, the second is reported. */
export function declarations(files: readonly CatalogFile[], key: "types" | "sets"): Declaration[] {
  const found = new Map<string, Declaration>();
  for (const { document, root } of files) {
    for (const [name, value] of root.get(key)?.members ?? []) {
      const place = document.place(value.key ?? value.node);
      const related = found.get(name)?.declared.place;
      if (related === undefined) {
        const description = readProse(document, value.get("description"));
        found.set(name, { declared: { name, description, place }, document, value });
      } else {
        const remedy = `remove one of the two: all files of a domain share its ${key}`;
        document.report({
          severity: "error",
          rule: "name-clash",
          message: `${name} is declared twice`,
          remedy,
          place,
          related,
        });
      }
    }
  }
  return [...found.values()].sort((a, b) => compareText(a.declared.name, b.declared.name));
}
