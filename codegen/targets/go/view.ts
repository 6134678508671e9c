import { wireType } from "../../../catalog/field-type.js";
import type { Domain, Entry, Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { pascalCase } from "../../../catalog/text/words.js";
import { type Enum, fieldName, goCase, identifiers, type Names, namesOf, packageName } from "./names.js";
import { aligned, comment, commentLines, stringLiteral } from "./syntax.js";

const SCALARS: Record<ScalarKind, string> = {
  string: "string",
  boolean: "bool",
  integer: "int64",
  number: "float64",
  int64: "int64",
  decimal: "string",
  timestamp: "time.Time",
  json: "any",
};

function goType(type: FieldType, enumName = "string"): string {
  if (type.kind === "list") return `[]${goType(type.item, enumName)}`;
  if (type.kind === "record" || type.kind === "map") return SCALARS.json;
  return type.kind === "enum" ? enumName : SCALARS[type.kind];
}

function structFields(fields: readonly Field[], { enums }: Names): string {
  const rows = fields.map((field) => {
    const { name, type, optional } = field;
    // A slice and an interface have a nil of their own.
    const pointer = optional && type.kind !== "list" && type.kind !== "json" ? "*" : "";
    const tag = `\`errwire:"${name},${wireType(type)}${optional ? "?" : ""}"\``;
    return [fieldName(field), pointer + goType(type, enums.find((it) => it.field === field)?.name), tag];
  });
  const docs = fields.map(({ description }) => comment("\t", description));
  if (!docs.some(Boolean)) return aligned("\t", rows);
  return rows.map((row, at) => `${docs[at] ? `${docs[at]}\n` : ""}\t${row.join(" ")}`).join("\n\n");
}

/** Any string fits an enum, so a value without a name of its own loses only its constant. */
function enumView({ name, field, values }: Enum, taken: Set<string>) {
  const rows = values.flatMap((value) => {
    const constant = name + goCase(value);
    if (taken.has(constant)) return [];
    taken.add(constant);
    return [[constant, name, `= ${stringLiteral(value)}`]];
  });
  const doc = comment("", `${name} is a value of ${field.name}. A sender may know values that this code does not.`);
  return { name, doc, constants: aligned("\t", rows) };
}

function definition(entry: Entry, locale: string | undefined, runtime: string): string {
  const { retryAfterMs, severity, aliases, translations } = entry;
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
    Hint: text(entry.hint),
    HelpURL: text(entry.helpUrl),
    Locale: text(locale),
  };
  const rows = Object.entries(members).flatMap(([key, value]) => (value ? [[`${key}:`, `${value},`]] : []));
  if (translations.size === 0) return aligned("\t", rows);
  const templates = [...translations].map(([tag, it]) => [`${stringLiteral(tag)}:`, `${stringLiteral(it)},`]);
  return `${aligned("\t", rows)}\n\tTranslations: map[string]string{\n${aligned("\t\t", templates)}\n\t},`;
}

function deprecation({ deprecated }: Entry): string[] | undefined {
  if (deprecated === undefined) return undefined;
  const [first = "", ...rest] = commentLines(deprecated);
  return [`Deprecated: ${first}`, ...rest];
}

/** What errors.go.hbs is given. `inRuntime` is for the standard catalog, which is part of package errwire itself. */
export function fileView(domain: Domain, inRuntime: boolean) {
  const { name, description, entries } = domain;
  const runtime = inRuntime ? "" : "errwire.";
  const locale = entries.some(({ translations }) => translations.size > 0) ? domain.locale : undefined;
  const named = entries.map((entry) => ({ entry, names: namesOf(entry) }));
  const taken = new Set(["Catalog", ...named.flatMap(({ names }) => identifiers(names))]);
  const types = entries.flatMap(({ details, context }) => [...details, ...context]).map(({ type }) => goType(type));
  return {
    domain: name,
    runtime,
    inRuntime,
    package: inRuntime ? "errwire" : packageName(name),
    packageDoc: comment("", `Package ${packageName(name)} holds the errors of the domain "${name}".`, description),
    needsTime: types.some((type) => type.endsWith(SCALARS.timestamp)),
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
      detailFields: structFields(entry.details, names),
      contextFields: structFields(entry.context, names),
      enums: names.enums.map((it) => enumView(it, taken)),
      definition: definition(entry, locale, runtime),
    })),
  };
}
