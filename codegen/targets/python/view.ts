import type { Domain, Entry } from "../../../catalog/model.js";
import { classView } from "./class.js";
import { setDeclaration, typeDeclaration } from "./declarations.js";
import { importsOf } from "./field-type.js";
import { domainSetName } from "./names.js";
import { bracketed, docstring, nested, stringLiteral } from "./syntax.js";

type Templates = readonly [own: string | undefined, others: ReadonlyMap<string, string>];

function translations({ name, locale, entries }: Domain): string {
  const byCode = (templatesOf: (entry: Entry) => Templates) =>
    entries.flatMap((entry) => {
      const [own = "", others] = templatesOf(entry);
      if (others.size === 0) return [];
      const items = [[locale, own], ...others].map((pair) => pair.map(stringLiteral).join(": "));
      return nested(" ".repeat(8), `${stringLiteral(entry.code)}: {`, items, "}");
    });
  const messages = byCode((entry) => [entry.message, entry.translations]);
  const hints = byCode((entry) => [entry.hintTemplate, entry.hintTranslations]);
  const items = [stringLiteral(name), stringLiteral(locale), nested("    ", "{", messages, "}")];
  if (hints.length > 0) items.push(nested("    ", "hints={", hints, "}"));
  return bracketed("", "translations = codegen_v1.Translations(", items, ")");
}

/** What a domain's module takes from the standard library for its fields. */
export function importedNames({ entries, types }: Domain): Set<string> {
  const fields = [
    ...entries.flatMap(({ details, context }) => [...details, ...context]),
    ...types.flatMap((type) => (type.kind === "record" ? type.fields : [])),
  ];
  return new Set(fields.flatMap(({ type }) => importsOf(type)));
}

function importLines(domain: Domain, runtime: string): string {
  const names = importedNames(domain);
  const collections = ["Mapping", "Sequence"].filter((name) => names.has(name));
  const standard = [
    names.has("datetime") && "import datetime",
    domain.entries.length + domain.types.length > 0 && "import typing",
    collections.length > 0 && `from collections.abc import ${collections.join(", ")}`,
    names.has("Decimal") && "from decimal import Decimal",
  ];
  const own = domain.entries.length > 0 ? runtime : "from errwire import codegen_v1";
  return [standard.filter(Boolean).join("\n"), own].filter(Boolean).join("\n\n");
}

/** What errors.py.hbs is given. */
export function fileView(domain: Domain, imports: string) {
  const { name, description, entries, sets } = domain;
  // An enum holds no other type, so all of them can stand before the first class.
  const types = [...domain.types].sort((a, b) => Number(a.kind === "record") - Number(b.kind === "record"));
  const all = domainSetName(domain);
  return {
    domain: name,
    doc: docstring("", [description ?? `The errors of ${name}.`]),
    imports: importLines(domain, imports),
    types: types.map((type) => ({ code: typeDeclaration(type), isSpaced: type.kind === "record" })),
    classes: entries.map(classView),
    endsInClass: entries.length > 0 || types.at(-1)?.kind === "record",
    sets: [
      ...sets.map((set) => setDeclaration(set.name, set.entries, set.description)),
      setDeclaration(all, entries, "Every error of the domain, for `except` and `isinstance`."),
    ],
    catalog: bracketed("", "catalog = codegen_v1.Catalog(", [stringLiteral(name), all], ")"),
    translations: translations(domain),
  };
}
