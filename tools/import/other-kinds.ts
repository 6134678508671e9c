// Files that people try to import and that hold no list, each with the shortest way to one.
import { extname } from "node:path";
import type { Document } from "../../catalog/reader/document.js";
import type { Node } from "../../catalog/reader/node.js";
import { member, pairsOf } from "./conjure/tree.js";
import { FILE_START } from "./draft.js";

export interface OtherKind {
  /** Follows "the file is". */
  readonly is: string;
  readonly remedy: string;
}

export const HTML_REMEDY = "paste it from a browser into a spreadsheet, and import that";
const TO_LIST = "put its codes and messages in a CSV or JSON file, and import that";
const TO_SHEET = "paste its table into a spreadsheet, and import that";
const TO_XLSX = "save it as .xlsx or CSV, and import that";

const HTML = { is: "an HTML page", remedy: `find its table, ${HTML_REMEDY}` };
const XML = { is: "XML", remedy: TO_LIST };
const PDF = { is: "a PDF document", remedy: TO_SHEET };
const OLD_OFFICE = {
  is: "an old Office file (.xls, .doc), or one with a password",
  remedy: "save its table as .xlsx without a password, and import that",
};
const JSON_LINES = { is: "JSON Lines", remedy: "make one array of it, as jq -s does, and import that" };
const ARCHIVE = { is: "an archive", remedy: "unpack it, and import the list in it" };

function sourceCode(language: string): OtherKind {
  return {
    is: `${language} source code`,
    remedy: "have it print its codes and messages as JSON or CSV, and import that",
  };
}

const LANGUAGES = {
  Java: "java",
  Kotlin: "kt kts",
  Scala: "scala",
  TypeScript: "ts tsx mts cts",
  JavaScript: "js jsx mjs cjs",
  Go: "go",
  Python: "py",
  "C#": "cs",
  Rust: "rs",
  "C or C++": "c h cc cpp hpp",
  PHP: "php",
  Ruby: "rb",
  Swift: "swift",
  Dart: "dart",
};

const BY_EXTENSION: readonly (readonly [string, OtherKind])[] = [
  ...Object.entries(LANGUAGES).map(([language, extensions]) => [extensions, sourceCode(language)] as const),
  ["xls xlsb ods numbers", { is: "a workbook of another kind than .xlsx", remedy: TO_XLSX }],
  ["doc docx odt rtf", { is: "a text document", remedy: TO_SHEET }],
  ["pdf", PDF],
  ["html htm", HTML],
  ["xml resx xlf xliff", XML],
  [
    "rst adoc asciidoc",
    { is: "a page in another markup than Markdown", remedy: "convert it to Markdown, and import that" },
  ],
  ["po pot", { is: "a gettext catalog", remedy: TO_LIST }],
  ["toml", { is: "TOML", remedy: "convert it to JSON, and import that" }],
  ["ini", { is: "an INI file", remedy: "remove its [section] lines, and give --from properties" }],
  ["jsonl ndjson", JSON_LINES],
  ["sql", { is: "SQL", remedy: "export the table as CSV, and import that" }],
  ["thrift smithy graphql gql", { is: "an interface definition other than protobuf or Conjure", remedy: TO_LIST }],
  ["zip gz tgz tar 7z", ARCHIVE],
];

const BY_START: readonly (readonly [string, OtherKind])[] = [
  ["%PDF-", PDF],
  ["\xd0\xcf\x11\xe0", OLD_OFFICE],
  ["\x1f\x8b", ARCHIVE],
  ...["\x89PNG", "\xff\xd8\xff", "GIF8"].map((start) => [start, { is: "an image", remedy: TO_LIST }] as const),
];

/** What a text is that could not be read as the format that its name tells. The third is the format that reads it. */
const BY_TEXT: readonly (readonly [RegExp, OtherKind, string?])[] = [
  [/^\s*<(?:!doctype html|html|table)\b/i, HTML],
  [/^\s*<\?xml\b/, XML],
  [/^syntax ?= ?"proto/m, { is: "a .proto file", remedy: "give --from proto" }, "proto"],
  [/^(?:package [\w.]+;|public (?:final )?(?:enum|class|interface) )/m, sourceCode("Java"), "proto"],
  [/^(?:openapi|swagger): /m, { is: "an OpenAPI description", remedy: TO_LIST }, "yaml"],
  [/^\{".*\}\r?\n\{"/, JSON_LINES],
  [/^\s*(?:\[\s*)?\{\s*"/, { is: "JSON", remedy: "give --from json" }, "json yaml conjure"],
];

/** By the members at the top of a JSON or YAML file. */
const BY_MEMBERS: readonly (readonly [string, OtherKind])[] = [
  ...["openapi info", "openapi paths", "openapi components", "swagger info", "swagger paths"].map(
    (keys) => [keys, { is: "an OpenAPI description, which has no list of error codes", remedy: TO_LIST }] as const,
  ),
  ["asyncapi info", { is: "an AsyncAPI description, which has no list of error codes", remedy: TO_LIST }],
  ["$schema properties", { is: "a JSON Schema", remedy: TO_LIST }],
  ["apiVersion kind", { is: "a Kubernetes manifest", remedy: TO_LIST }],
  ...["dependencies", "devDependencies", "scripts"].map(
    (key) =>
      [`name version ${key}`, { is: "a package's manifest", remedy: "name the file that lists the errors" }] as const,
  ),
];

export function kindOfName(file: string): OtherKind | undefined {
  const extension = extname(file).slice(1).toLowerCase();
  return BY_EXTENSION.find(([extensions]) => extensions.split(" ").includes(extension))?.[1];
}

/** For a file that is not text, whatever its name says. An .xlsx workbook is none of these. */
export function kindOfBytes(bytes: Buffer): OtherKind | undefined {
  const kind = BY_START.find(([start]) => bytes.toString("latin1", 0, start.length) === start)?.[1];
  if (kind !== undefined || !isZip(bytes)) return kind;
  if (bytes.includes("xl/workbook.bin") || bytes.includes("opendocument.spreadsheet")) return kindOfName("a.ods");
  if (bytes.includes("word/document.xml") || bytes.includes("opendocument.text")) return kindOfName("a.docx");
  return bytes.includes("xl/") ? undefined : ARCHIVE;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

/** For a text that `format` could not read. */
export function kindOfText(text: string, format: string): OtherKind | undefined {
  // A page may quote any of them.
  if (format === "markdown") return undefined;
  const [, kind, readers = ""] = BY_TEXT.find(([pattern]) => pattern.test(text)) ?? [];
  return readers.split(" ").includes(format) ? undefined : kind;
}

export function kindOfData(root: Node): OtherKind | undefined {
  const entries = pairsOf(member(root, "errors"));
  const isDeclared =
    entries.length > 0 && entries.every(({ value }) => member(value, "category") && member(value, "message"));
  if (isDeclared && member(root, "domain")) {
    return { is: "a catalog already", remedy: "name it *.errors.yaml or *.errors.json, and run errwire lint" };
  }
  return BY_MEMBERS.find(([keys]) => keys.split(" ").every((key) => member(root, key)))?.[1];
}

export function reportKind(document: Document, { is, remedy }: OtherKind): undefined {
  document.error("nothing-to-import", FILE_START, `the file is ${is}`, remedy);
}
