import { categories } from "../runtimes/ts/core/model/category.js";
import { schema, validate } from "../schema/catalog.schema.json?validator";
import type { CatalogFile } from "./declarations.js";
import type { TypeScope } from "./field-type.js";
import { readContext, readFields } from "./fields.js";
import type { Finding } from "./finding.js";
import { screenInlineRecords } from "./inline-records.js";
import { languageTag, readHints, readMessages } from "./messages.js";
import type { Domain, Entry, Severity } from "./model.js";
import { readProse } from "./prose.js";
import { Document } from "./reader/document.js";
import { readDocument } from "./reader/read.js";
import type { Source } from "./reader/source.js";
import type { Value } from "./reader/value.js";
import { className } from "./text/words.js";

const SEVERITIES: readonly Severity[] = ["info", "warning", "error", "critical"];

interface FileDefaults {
  readonly domain: string;
  readonly locale: string;
  readonly docsUrl: string | undefined;
  readonly scope: TypeScope;
}

/** An entry with errors is still read as far as it goes, so that one run finds its clashes too. */
function readEntry(document: Document, file: FileDefaults, code: string, value: Value): Entry {
  const category = value.get("category")?.text ?? "Unknown";
  const defaults = categories.get(category);
  if (defaults === undefined) throw new Error(`The catalog schema has a category that the runtime lacks: ${category}`);
  const details = readFields(document, value.get("details"), file.scope);
  const context = readContext(document, value.get("context"), file.scope);
  const owner = { code, details, context };
  const { hint, hintTemplate, hintTranslations } = readHints(document, owner, value, file.locale);
  const { message, translations } = readMessages(document, owner, value, file.locale);
  const severity = value.get("severity")?.text;
  const deprecated = readProse(document, value.get("deprecated"));
  return {
    domain: file.domain,
    code,
    name: value.get("name")?.text ?? className(code),
    category,
    status: value.get("status")?.number ?? defaults.status,
    retryable: value.get("retryable")?.boolean ?? defaults.retryable,
    retryAfterMs: value.get("retry_after_ms")?.number,
    severity: SEVERITIES.find((known) => known === severity),
    visibility: value.get("visibility")?.text === "internal" ? "internal" : "public",
    message: message ?? defaults.message,
    translations,
    details,
    context,
    description: readProse(document, value.get("description")),
    hint,
    hintTemplate,
    hintTranslations,
    helpUrl: file.docsUrl && `${file.docsUrl}#${code}`,
    // OpenAPI and protobuf teach people to write a boolean here.
    deprecated: /^(?:false|no)$/i.test(deprecated ?? "")
      ? undefined
      : deprecated?.replace(/^(?:true|yes)$/i, "No longer in use."),
    aliases: value.get("aliases")?.items.flatMap((alias) => alias.text ?? []) ?? [],
    place: document.place(value.key ?? value.node),
  };
}

/** Parses a file and holds it to the schema. What is wrong, now or when it is read, is added to `findings`. */
export function openCatalogFile(source: Source, findings: Finding[]): CatalogFile | undefined {
  const document = new Document(source, findings);
  const root = readDocument(document, schema, validate, screenInlineRecords);
  return root && { document, root };
}

/** What one file says of its domain, besides the types and the sets that all files share. */
export type DomainPart = Omit<Domain, "types" | "sets">;

export function readDomainPart({ document, root }: CatalogFile, scope: TypeScope): DomainPart | undefined {
  const domain = root.get("domain");
  const locale = languageTag(root.get("locale")?.text ?? "en");
  const file = { domain: domain?.text ?? "", locale, docsUrl: root.get("docs_url")?.text, scope };
  const entries: Entry[] = [];
  for (const [code, value] of root.get("errors")?.members ?? []) entries.push(readEntry(document, file, code, value));
  const description = readProse(document, root.get("description"));
  return domain && { name: file.domain, description, locale, entries, place: document.place(domain.node) };
}
