import { Document, isScalar, visit } from "yaml";
import { printable } from "../../catalog/text/printable.js";
import { closestCategory } from "../../runtimes/ts/core/category.js";
import type { DraftField } from "./draft.js";
import type { Settled, SettledEntry } from "./settle.js";

function fieldValue(yaml: Document, { type, optional, description }: DraftField): unknown {
  if (typeof type !== "string") {
    return { enum: yaml.createNode(type, { flow: true }), optional: optional || undefined, description };
  }
  const expression = optional ? `${type}?` : type;
  return description === undefined ? expression : { type: expression, description };
}

function entryValue(yaml: Document, entry: SettledEntry, locale: string): unknown {
  const { draft, name, status, message, translations, details, remark } = entry;
  const category = yaml.createNode(entry.category);
  if (remark !== undefined) category.comment = ` ${remark}`;
  return {
    name,
    category,
    status,
    message: translations.size > 0 ? new Map([[locale, message], ...translations]) : message,
    details: details.length > 0 ? new Map(details.map((field) => [field.name, fieldValue(yaml, field)])) : undefined,
    retryable: draft.retryable === closestCategory(entry.category).retryable ? undefined : draft.retryable,
    severity: draft.severity,
    description: draft.description,
    hint: draft.hint,
    deprecated: draft.deprecated,
    aliases: draft.aliases?.length ? yaml.createNode(draft.aliases, { flow: true }) : undefined,
  };
}

/** The catalog as YAML, in the order of the source, without what the defaults already say. */
export function writeCatalog({ domain, description, locale, entries }: Settled): string {
  // Other tools read the file too, and YAML 1.1 takes a bare NO for false.
  const yaml = new Document(undefined, { compat: "yaml-1.1" });
  const errors = new Map(entries.map((entry) => [entry.draft.code.text, entryValue(yaml, entry, locale)]));
  const root = { domain, description, locale: locale === "en" ? undefined : locale, errors };
  yaml.contents = yaml.createNode(root, { aliasDuplicateObjects: false });
  // The text may go to a terminal, and only double quotes let a character be spelt out.
  visit(yaml, (_, node) => {
    if (isScalar(node) && typeof node.value === "string" && printable(node.value) !== node.value) {
      node.type = "QUOTE_DOUBLE";
    }
  });
  return printable(yaml.toString({ lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true }));
}
