import { Document, isScalar, visit } from "yaml";
import { printable } from "../../catalog/text/printable.js";
import { closestCategory } from "../../runtimes/ts/core/model/category.js";
import type { DraftField, DraftType } from "./draft.js";
import type { Settled, SettledEntry } from "./settle.js";

function fieldValue({ type, optional, sensitive, description }: DraftField): unknown {
  const expression = optional ? `${type}?` : type;
  if (description === undefined && !sensitive) return expression;
  return { type: expression, sensitive: sensitive || undefined, description };
}

function fieldsValue(fields: readonly DraftField[]): unknown {
  return fields.length > 0 ? new Map(fields.map((field) => [field.name, fieldValue(field)])) : undefined;
}

function typeValue(yaml: Document, type: DraftType): unknown {
  const { description } = type;
  return "fields" in type
    ? { description, fields: fieldsValue(type.fields) }
    : { description, enum: yaml.createNode(type.values, { flow: true }) };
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
    details: fieldsValue(details),
    retryable: draft.retryable === closestCategory(entry.category).retryable ? undefined : draft.retryable,
    severity: draft.severity,
    description: draft.description,
    hint: entry.hint,
    deprecated: draft.deprecated,
    aliases: draft.aliases?.length ? yaml.createNode(draft.aliases, { flow: true }) : undefined,
  };
}

/** The catalog as YAML, in the order of the source, without what the defaults already say. */
export function writeCatalog({ domain, description, locale, types, entries }: Settled): string {
  // Other tools read the file too, and YAML 1.1 takes a bare NO for false.
  const yaml = new Document(undefined, { compat: "yaml-1.1" });
  const errors = new Map(entries.map((entry) => [entry.draft.code.text, entryValue(yaml, entry, locale)]));
  const named = types.length > 0 ? new Map(types.map((type) => [type.name, typeValue(yaml, type)])) : undefined;
  const root = { domain, description, locale: locale === "en" ? undefined : locale, types: named, errors };
  yaml.contents = yaml.createNode(root, { aliasDuplicateObjects: false });
  // The text may go to a terminal, and only double quotes let a character be spelt out.
  visit(yaml, (_, node) => {
    if (isScalar(node) && typeof node.value === "string" && printable(node.value) !== node.value) {
      node.type = "QUOTE_DOUBLE";
    }
  });
  return printable(yaml.toString({ lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true }));
}
