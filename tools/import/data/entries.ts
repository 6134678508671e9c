import type { Document } from "../../../catalog/reader/document.js";
import type { Node } from "../../../catalog/reader/node.js";
import { parseYaml } from "../../../catalog/reader/yaml.js";
import { conjureDraft } from "../conjure/entries.js";
import { member } from "../conjure/tree.js";
import { type Choices, type Draft, FILE_START } from "../draft.js";
import { kindOfData, reportKind } from "../other-kinds.js";
import { readTables } from "../table/entries.js";
import { parseChoices } from "../table/headings.js";
import { tableOfRecords } from "../table/records.js";
import { findRecords } from "./records.js";

function isConjure(root: Node): boolean {
  const types = member(root, "types");
  const hasServices = member(root, "services") !== undefined && types !== undefined;
  return hasServices || ["definitions", "imports", "conjure-imports"].some((key) => member(types, key));
}

/** Reads JSON or YAML: a map or a list of errors, or a Conjure definition. */
export function readData(document: Document, choices: Choices): Draft | undefined {
  const root = parseYaml(document);
  if (root === undefined) return undefined;
  if (isConjure(root)) return conjureDraft(document, root, choices);
  const kind = kindOfData(root);
  if (kind !== undefined) return reportKind(document, kind);
  const records = findRecords(document, root, [...parseChoices(choices.columns).values()]);
  if (records.length === 0) {
    const remedy = "give a map from codes to messages, or a list of objects that each have a code";
    document.error("nothing-to-import", FILE_START, "the file has no map or list of errors", remedy);
    return undefined;
  }
  const table = tableOfRecords(document, records);
  return table && readTables(document, [table], choices);
}
