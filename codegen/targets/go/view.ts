import type { Domain, Entry, Field } from "../../../catalog/model.js";
import { pascalCase } from "../../../catalog/text/words.js";
import { holdsSensitive, innermost } from "../../../catalog/type-walk.js";
import { nameConstants } from "./constants.js";
import { domainPredicate, enumsOf, identifiers, namesOf, packageName, setPredicate, typeIdentifiers } from "./names.js";
import { printers, structFields } from "./struct.js";
import { aligned, comment, commentLines, stringLiteral } from "./syntax.js";

const OPEN_ENUM = "A sender may know values that this code does not.";

function templates(member: string, byTag: ReadonlyMap<string, string>): string {
  const rows = [...byTag].map(([tag, it]) => [`${stringLiteral(tag)}:`, `${stringLiteral(it)},`]);
  return rows.length > 0 ? `\n\t${member}: map[string]string{\n${aligned("\t\t", rows)}\n\t},` : "";
}

function definition(entry: Entry, locale: string | undefined, runtime: string): string {
  const { retryAfterMs, severity, aliases, translations, hintTemplate, hintTranslations } = entry;
  const text = (value: string | undefined) => value && stringLiteral(value);
  const members = {
    Type: `(*${entry.name})(nil)`,
    Domain: text(entry.domain),
    Code: text(entry.code),
    Aliases: aliases.length > 0 && `[]string{${aliases.map(stringLiteral).join(", ")}}`,
    Category: runtime + entry.category,
    Status: `${entry.status}`,
    Retryable: entry.retryable && "true",
    Message: text(entry.message),
    RetryAfterMs: retryAfterMs?.toString(),
    HasRetryAfter: retryAfterMs !== undefined && "true",
    Severity: severity && `${runtime}Severity${pascalCase(severity)}`,
    Visibility: entry.visibility === "internal" && '"internal"',
    Hint: hintTemplate === undefined && text(entry.hint),
    HintTemplate: text(hintTemplate),
    HelpURL: text(entry.helpUrl),
    Locale: text(locale),
  };
  const rows = Object.entries(members).flatMap(([key, value]) => (value ? [[`${key}:`, `${value},`]] : []));
  return (
    aligned("\t", rows) + templates("Translations", translations) + templates("HintTranslations", hintTranslations)
  );
}

function deprecation({ deprecated }: Entry): string[] | undefined {
  if (deprecated === undefined) return undefined;
  const [first = "", ...rest] = commentLines(deprecated);
  return [`Deprecated: ${first}`, ...rest];
}

/** Of the standard library. */
function importsOf({ entries, types }: Domain): string[] {
  const records = types.filter((type) => type.kind === "record");
  const fields: Field[] = [
    ...entries.flatMap(({ details, context }) => [...details, ...context]),
    ...records.flatMap((record) => record.fields),
  ];
  const logs = records.some((record) => printers(record.name, record.fields).some(({ isText }) => !isText));
  const needed = {
    fmt: entries.length > 0,
    "log/slog": entries.length > 0 || logs,
    time: fields.some(({ type }) => innermost(type).kind === "timestamp"),
  };
  return Object.entries(needed).flatMap(([path, isNeeded]) => (isNeeded ? path : []));
}

/** What errors.go.hbs is given. `inRuntime` is for the standard catalog, which is part of package errwire itself. */
export function fileView(domain: Domain, inRuntime: boolean) {
  const { name, description, entries, types, sets } = domain;
  const runtime = inRuntime ? "" : "errwire.";
  const translated = entries.some((entry) => entry.translations.size + entry.hintTranslations.size > 0);
  const locale = translated ? domain.locale : undefined;
  const named = entries.map((entry) => ({ entry, names: namesOf(entry) }));
  const records = types.flatMap((type) =>
    type.kind === "record" ? { ...type, enums: enumsOf(type.name, type.fields) } : [],
  );
  const taken = new Set([
    "Catalog",
    ...named.flatMap(({ names }) => identifiers(names)),
    ...types.flatMap(typeIdentifiers),
    ...sets.map(setPredicate),
  ]);
  const enums = [
    ...[...named.flatMap(({ names }) => names.enums), ...records.flatMap((record) => record.enums)].map((it) => ({
      ...it,
      doc: comment("", `${it.name} is a value of ${it.field.name}. ${OPEN_ENUM}`),
    })),
    ...types
      .filter((type) => type.kind === "enum")
      .map((it) => ({ ...it, doc: comment("", `${it.name} is text with known values. ${OPEN_ENUM}`, it.description) })),
  ];
  const constants = nameConstants(enums, taken);
  const enumViews = new Map(
    enums.map(({ name, doc, values }) => {
      const rows = values.map((value, at) => [constants.get(name)?.[at] ?? "", name, `= ${stringLiteral(value)}`]);
      return [name, { name, doc, constants: aligned("\t", rows) }];
    }),
  );
  const enumView = (it: { name: string }) => enumViews.get(it.name);
  const predicate = domainPredicate(domain, taken);
  return {
    domain: name,
    runtime,
    inRuntime,
    package: inRuntime ? "errwire" : packageName(name),
    packageDoc: comment("", `Package ${packageName(name)} holds the errors of the domain "${name}".`, description),
    imports: importsOf(domain),
    predicate,
    predicateDoc: comment(
      "",
      `${predicate} reports whether err answers as an error of Catalog. Its causes do not count.`,
    ),
    sets: sets.map((set) => ({
      name: setPredicate(set),
      doc: comment(
        "",
        `${setPredicate(set)} reports whether err answers as an error of the set ${set.name}. Its causes do not count.`,
        set.description,
      ),
      members: set.entries.map((entry) => namesOf(entry).sentinel),
    })),
    namedEnums: types.filter(({ kind }) => kind === "enum").map(enumView),
    records: records.map((record) => ({
      name: record.name,
      doc: comment("", `${record.name} is a record of the catalog.`, record.description),
      fields: structFields(record.fields, record.enums),
      enums: record.enums.map(enumView),
    })),
    printers: [
      ...records.flatMap((record) => printers(record.name, record.fields)),
      ...named.flatMap(({ entry, names }) => printers(names.details, entry.details)),
    ],
    errors: named.map(({ entry, names }) => ({
      ...names,
      doc: comment(
        "",
        `${entry.name} is the error ${entry.code}: ${entry.category}, HTTP ${entry.status}.`,
        entry.description ?? entry.message,
        entry.hint && `Hint: ${entry.hint}`,
        deprecation(entry),
      ),
      createDoc: comment("", `${names.create} raises ${entry.name}.`, deprecation(entry)),
      detailFields: structFields(entry.details, names.enums),
      contextFields: structFields(entry.context, names.enums),
      enums: names.enums.map(enumView),
      sensitive: entry.details.some(holdsSensitive),
      definition: definition(entry, locale, runtime),
    })),
  };
}
