import type { ValidateFunction } from "ajv";
import { conform } from "./conform.js";
import type { Document } from "./document.js";
import { quickYaml } from "./quick-yaml.js";
import type { Schema } from "./schema.js";
import type { Value } from "./value.js";
import { reportViolations } from "./violations.js";
import { parseYaml } from "./yaml.js";

/** Parses a YAML or JSON document and holds it to a schema. Gives nothing where the syntax is broken. */
export function readDocument(document: Document, schema: Schema, validate: ValidateFunction): Value | undefined {
  const node = quickYaml(document.text) ?? parseYaml(document);
  if (node === undefined) return undefined;
  const root = conform(document, node, schema);
  if (!validate(root.data)) reportViolations(document, root, validate.errors ?? []);
  return root;
}
