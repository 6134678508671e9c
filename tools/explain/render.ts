import { typeName } from "../../catalog/field-type.js";
import type { Entry, ErrorSet, Field, NamedType } from "../../catalog/model.js";
import { typesReached } from "../../catalog/type-walk.js";
import type { Category } from "../../runtimes/ts/core/model/category.js";
import { DEFINITION } from "../../runtimes/ts/core/model/definition.js";
import { MASK } from "../../runtimes/ts/core/model/mask.js";
import { grpcCodeOf } from "../../runtimes/ts/formats/rpc/codes.js";
import { ApplicationError, formatError } from "../../runtimes/ts/index.js";
import type { Known } from "./catalogs.js";
import type { Found } from "./found.js";

type Row = readonly [label: string, text: string | undefined];

/** Each error's tree, and then what the catalogs say of the codes in them, once for each code. */
export function renderFound(found: readonly Found[], known: Known): string[] {
  const byIdentity = new Map(
    known.entries.flatMap((entry) => [entry.code, ...entry.aliases].map((code) => [`${entry.domain}/${code}`, entry])),
  );
  const entryOf = ({ domain, code }: ApplicationError) => byIdentity.get(`${domain}/${code}`);
  const trees = found.map(({ error, heading, note }) => {
    const entry = entryOf(error);
    const link = error.helpUrl && error.helpUrl !== entry?.helpUrl && `See ${oneLine(error.helpUrl)}`;
    // In a log, the mask stands in place of a sensitive detail of any type.
    const fits = error[DEFINITION].domain || JSON.stringify(error.details).includes(JSON.stringify(MASK));
    const misfit = entry && !fits && `The details do not fit, so this is no ${entry.name}.`;
    const undeclared = !entry && error.domain && `No catalog at hand declares it. Name one with --catalog.`;
    return [heading && oneLine(heading), formatError(error), link, note, misfit, undeclared].filter(Boolean).join("\n");
  });
  const entries = found.flatMap(({ error }) => errorsIn(error)).flatMap((error) => entryOf(error) ?? []);
  return [...trees, ...[...new Set(entries)].map((entry) => renderEntry(entry, known))];
}

function errorsIn(error: Error): ApplicationError[] {
  return error instanceof ApplicationError ? [error, ...error.causes.flatMap(errorsIn)] : [];
}

/** No text of a sender's may start a line, where it could pass for errwire's own. */
function oneLine(text: string): string {
  return text.replaceAll("\n", " ");
}

export function renderEntry(entry: Entry, { sets }: Known): string {
  const { domain, code, name, place } = entry;
  const origin = domain === "errwire" ? place.file : `${place.file}:${place.line}`;
  return section(`${domain}/${code} is ${name} (${origin})`, [
    ["category", categoryLine(entry.category, entry)],
    ["message", entry.message],
    ["details", fieldLines(entry.details)],
    ["context", fieldLines(entry.context)],
    [
      "types",
      typesReached([...entry.details, ...entry.context])
        .map(typeLines)
        .join("\n"),
    ],
    ["sets", sets.flatMap((set) => (set.entries.includes(entry) ? set.name : [])).join(", ")],
    ["description", entry.description],
    ["hint", entry.hint],
    ["docs", entry.helpUrl],
    ["severity", entry.severity],
    ["visibility", entry.visibility === "internal" ? "internal: the public sees only the category" : undefined],
    ["aliases", entry.aliases.join(", ")],
    ["deprecated", entry.deprecated],
  ]);
}

export function renderSet({ name, description, entries, place }: ErrorSet): string {
  return section(`${name} is a set (${place.file}:${place.line})`, [
    ["errors", entries.map(({ domain, code }) => `${domain}/${code}`).join("\n")],
    ["description", description],
  ]);
}

export function renderCategory(category: Category): string {
  return section(`${category.code} is the code of an error that has none of its own, or keeps it from the public`, [
    ["category", categoryLine(category.name, category)],
    ["message", category.message],
  ]);
}

function categoryLine(category: string, { status, retryable }: { status: number; retryable: boolean }): string {
  const { name } = grpcCodeOf({ category, status });
  return `${category}, HTTP ${status}, gRPC ${name}, ${retryable ? "retryable" : "not retryable"}`;
}

function fieldLines(fields: readonly Field[]): string {
  return fields
    .map(({ name, type, optional, sensitive, description }) => {
      const kind = type.kind === "enum" && type.name === undefined ? type.values.join(" | ") : typeName(type);
      return `${name}${optional ? "?" : ""}: ${kind}${sensitive ? ", sensitive" : ""}${description ? ` (${description.trim()})` : ""}`;
    })
    .join("\n");
}

function typeLines(type: NamedType): string {
  if (type.kind === "enum") return `${type.name}: ${type.values.join(" | ")}`;
  return `${type.name}:\n${fieldLines(type.fields).replace(/^/gm, "  ")}`;
}

const LABEL_WIDTH = "  description  ".length;

function section(title: string, rows: readonly Row[]): string {
  const lines = rows.flatMap(([label, text]) =>
    (text ? text.trimEnd().split("\n") : []).map((line, at) => (at ? "" : `  ${label}`).padEnd(LABEL_WIDTH) + line),
  );
  return [title, ...lines.map((line) => line.trimEnd())].join("\n");
}
