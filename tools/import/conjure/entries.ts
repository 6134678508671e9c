import type { Document } from "../../../catalog/reader/document.js";
import { isNull, type Node, type Pair } from "../../../catalog/reader/node.js";
import { parseYaml } from "../../../catalog/reader/yaml.js";
import { quote } from "../../../catalog/text/printable.js";
import { suggestOrList } from "../../../catalog/text/suggest.js";
import { className, fold, pascalCase } from "../../../catalog/text/words.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { fromDocumentation } from "../documentation.js";
import { type Choices, type Draft, type DraftEntry, type DraftField, FILE_START } from "../draft.js";
import { kindOfData, reportKind } from "../other-kinds.js";
import { member, pairsOf, textOf } from "./tree.js";
import { ConjureTypes, FIELD_NAME, typeOf } from "./types.js";

/** Conjure's error codes, with the statuses that it sends. Two of these are not the category's own. */
const CODES: readonly (readonly [code: string, category: string, status: number])[] = [
  ["INVALID_ARGUMENT", "BadRequest", 400],
  ["CUSTOM_CLIENT", "BadRequest", 400],
  ["UNAUTHORIZED", "Unauthorized", 401],
  ["PERMISSION_DENIED", "Forbidden", 403],
  ["NOT_FOUND", "NotFound", 404],
  ["CONFLICT", "Conflict", 409],
  ["REQUEST_ENTITY_TOO_LARGE", "BadRequest", 413],
  ["FAILED_PRECONDITION", "FailedPrecondition", 500],
  ["TIMEOUT", "Timeout", 500],
  ["INTERNAL", "Internal", 500],
  ["CUSTOM_SERVER", "Internal", 500],
];
const KEYS = ["namespace", "code", "docs", "safe-args", "unsafe-args", "package"];

function readArgument(document: Document, pair: Pair, types: ConjureTypes): DraftField[] {
  const { key, value } = pair;
  const name = key.text;
  const expression = typeOf(value);
  if (expression === undefined) {
    document.error("missing-key", key, `the argument ${quote(name)} has no type`, 'add "type:"');
    return [];
  }
  // Under another name, the detail would never arrive, and the error would not restore as its class.
  if (!FIELD_NAME.test(name)) {
    const message = `${quote(name)} cannot name a detail, so it is not declared, and arrives without a type`;
    document.warn("argument-skipped", key, message, "to declare it, rename it in the service");
    return [];
  }
  return [types.field(pair, expression)];
}

function readDetails(document: Document, error: Node, types: ConjureTypes): DraftField[] {
  const [safe = [], unsafe = []] = ["safe-args", "unsafe-args"].map((key) => {
    const node = member(error, key);
    if (node !== undefined && node.kind !== "mapping" && !isNull(node)) {
      document.error("wrong-type", node, `${key} is not a mapping`, 'write each argument as "name: type"');
    }
    return pairsOf(node);
  });
  for (const { key } of unsafe) {
    const message = `${quote(key.text)} is unsafe, so it is a sensitive detail: every caller sees it, and no log does`;
    document.warn(
      "unsafe-argument",
      key,
      message,
      'to keep it from the public instead, move it to "context:" without "sensitive:"',
    );
  }
  const seen = new Map<string, Node>();
  return [...safe, ...unsafe].flatMap((pair) => {
    const { key } = pair;
    const first = seen.get(pascalCase(key.text));
    seen.set(pascalCase(key.text), key);
    if (first === undefined) {
      return readArgument(document, pair, types).map((field) =>
        unsafe.includes(pair) ? { ...field, sensitive: true } : field,
      );
    }
    document.error("field-clash", key, `the argument ${quote(key.text)} is given twice`, "rename one", first);
    return [];
  });
}

function readError(document: Document, { key, value }: Pair, types: ConjureTypes): DraftEntry[] {
  const unread = new Set(KEYS.map(fold));
  for (const { key: other } of pairsOf(value)) {
    if (unread.delete(fold(other.text))) continue;
    const message = `${quote(other.text)} is repeated or is no key of a Conjure error, and is left out`;
    document.warn("key-ignored", other, message, suggestOrList(other.text, KEYS));
  }
  const namespace = textOf(member(value, "namespace"));
  const kind = textOf(member(value, "code"));
  if (namespace === undefined || kind === undefined) {
    const missing = namespace ? "code" : "namespace";
    document.error("missing-key", key, `${quote(key.text)} has no ${missing}`, `add "${missing}:"`);
    return [];
  }
  const [, category, status] = CODES.find(([code]) => fold(code) === fold(kind.text)) ?? [];
  if (category === undefined) {
    const known = CODES.map(([code]) => code);
    document.error(
      "invalid-value",
      kind.at,
      `${quote(kind.text)} is no code of Conjure`,
      suggestOrList(kind.text, known),
    );
    return [];
  }
  // This is the errorName that Conjure sends.
  const code = `${namespace.text}:${key.text}`;
  const docs = textOf(member(value, "docs"));
  return [
    {
      code: { text: code, at: key },
      name: key.text,
      category: { text: category, at: kind.at },
      status: { text: String(status), at: kind.at },
      details: readDetails(document, value, types),
      ...fromDocumentation(document, code, docs ? [docs] : []),
    },
  ];
}

export function readConjure(document: Document, choices: Choices): Draft | undefined {
  const root = parseYaml(document);
  return root && conjureDraft(document, root, choices);
}

export function conjureDraft(document: Document, root: Node, { columns }: Choices): Draft | undefined {
  if (columns?.length) throw new UsageError("--column is not for a Conjure definition");
  const kind = kindOfData(root);
  if (kind !== undefined) return reportKind(document, kind);
  const types = member(root, "types");
  const definitions = member(types, "definitions");
  const blocks = pairsOf(definitions).filter(({ key }) => fold(key.text) === "errors");
  const errors = blocks.flatMap(({ value }) => pairsOf(value));
  if (errors.length === 0) {
    const remedy = "check the keys and their indentation";
    document.error("nothing-to-import", FILE_START, "there are no Conjure errors at types.definitions.errors", remedy);
    return undefined;
  }
  const declared = [...pairsOf(member(types, "imports")), ...pairsOf(member(definitions, "objects"))];
  const named = new ConjureTypes(
    document,
    declared,
    errors.map(({ key }) => className(key.text)),
  );
  const entries = errors.flatMap((error) => readError(document, error, named));
  return {
    domain: textOf(member(errors[0]?.value, "namespace")),
    types: named.used,
    entries,
    reading: "The codes are Conjure's error names. Arguments are details, and the unsafe ones are sensitive.",
  };
}
