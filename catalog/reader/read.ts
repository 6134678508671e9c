import type { ValidateFunction } from "ajv";
import { type Finding, hasErrors } from "../finding.js";
import { oddSpaceName } from "../text/printable.js";
import { conform } from "./conform.js";
import { Document } from "./document.js";
import { misplacedSpaces } from "./odd-spaces.js";
import { quickYaml } from "./quick-yaml.js";
import type { Schema } from "./schema.js";
import { MAX_REPORTED } from "./syntax.js";
import type { Value } from "./value.js";
import { reportViolations } from "./violations.js";
import { parseYaml } from "./yaml.js";

type Screen = (document: Document, root: Value) => void;

/**
 * Parses a YAML or JSON document and holds it to a schema. Gives nothing where the syntax is broken. `screen` may
 * report and discard values first, where it can say better than the schema what is wrong with them.
 */
export function readDocument(
  document: Document,
  schema: Schema,
  validate: ValidateFunction,
  screen?: Screen,
): Value | undefined {
  const misplaced = misplacedSpaces(document);
  if (misplaced.length > 0) {
    // What YAML makes of such a file is reported far from the cause, so the spaces are reported in its place.
    const trial: Finding[] = [];
    parseAndCheck(new Document(document, trial), schema, validate);
    for (const span of misplaced.slice(0, MAX_REPORTED)) {
      const message = `this is ${oddSpaceName(document.text.charAt(span.start))}, which YAML takes for text`;
      const remedy = "type a plain space in its place, and in that of any others";
      if (hasErrors(trial)) document.error("syntax", span, message, remedy);
      else document.warn("odd-space", span, message, remedy);
    }
    if (hasErrors(trial)) return undefined;
  }
  return parseAndCheck(document, schema, validate, screen);
}

function parseAndCheck(
  document: Document,
  schema: Schema,
  validate: ValidateFunction,
  screen?: Screen,
): Value | undefined {
  const node = quickYaml(document.text) ?? parseYaml(document);
  if (node === undefined) return undefined;
  const root = conform(document, node, schema);
  screen?.(document, root);
  if (!validate(root.data)) reportViolations(document, root, validate.errors ?? []);
  return root;
}
