import type { ValidateFunction } from "ajv";
import { conform } from "./conform.js";
import type { Document } from "./document.js";
import { quickYaml } from "./quick-yaml.js";
import type { Schema } from "./schema.js";
import type { Value } from "./value.js";
import { reportViolations } from "./violations.js";
import { parseYaml } from "./yaml.js";

/**
 * Parses a YAML or JSON document and holds it to a schema. Gives nothing where the syntax is broken. `screen` may
 * report and discard values first, where it can say better than the schema what is wrong with them.
 */
export function readDocument(
  document: Document,
  schema: Schema,
  validate: ValidateFunction,
  screen?: (document: Document, root: Value) => void,
): Value | undefined {
  const node = quickYaml(document.text) ?? parseYaml(document);
  if (node === undefined) return undefined;
  const root = conform(document, node, schema);
  screen?.(document, root);
  if (!validate(root.data)) reportViolations(document, root, validate.errors ?? []);
  return root;
}
