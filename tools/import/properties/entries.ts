import { Properties, type PropertiesNode } from "properties-file/parser";
import type { Document } from "../../../catalog/reader/document.js";
import { FILE_START, type Given } from "../draft.js";
import type { Reader } from "../input.js";
import { readTables } from "../table/entries.js";
import { type Field, type KeyedRecord, tableOfRecords } from "../table/records.js";
import { trimCell } from "../table/table.js";
import { type Member, openBundle } from "./bundle.js";

interface Property {
  readonly key: Given;
  readonly value: Given;
  readonly comment: string | undefined;
  readonly language: string | undefined;
}

/** The end of a key such as `E101.status`. */
const MEMBER =
  /^(.+)\.(message|msg|text|title|description|detail|code|status|http[_-]?(?:status|code)|hint|action|cause|resolution|retryable|severity|category)$/i;
const BAD_ESCAPE = /^(?![ \t\f]*[#!])((?:[^\\\n]|\\[^u]|\\u[\da-fA-F]{4})*)\\u(?![\da-fA-F]{4})/m;

/** The comment above a property, where it is about that one alone and not the title of several. */
function commentOn(nodes: readonly PropertiesNode[], index: number): string | undefined {
  if (nodes[index + 1]?.type === "property") return undefined;
  const lines: string[] = [];
  let at = index - 1;
  for (let node = nodes[at]; node?.type === "comment"; node = nodes[--at]) lines.push(node.body.trim());
  // A property that is switched off, or a line of signs, describes nothing.
  const kept = lines.reverse().filter((line) => /\p{L}/u.test(line) && !/^[\w.-]+ ?=/.test(line));
  return kept.join("\n") || undefined;
}

/** In a MessageFormat, an apostrophe is written twice. */
function withoutDoubling(value: string): string {
  return /\{\d/.test(value) ? value.replaceAll("''", "'") : value.replace(/(?<=\p{L})''(?=\p{L})/gu, "'");
}

function readProperties(document: Document, { text, start, language }: Member): Property[] | undefined {
  let nodes: readonly PropertiesNode[];
  try {
    nodes = new Properties(text).nodes;
  } catch {
    const bad = BAD_ESCAPE.exec(text);
    const at = start + (bad ? bad.index + bad[0].length - 2 : 0);
    document.error(
      "syntax",
      { start: at, end: at + 2 },
      "\\u is not followed by four hex digits",
      "write a backslash as \\\\",
    );
    return undefined;
  }
  const starts = [start, ...[...text.matchAll(/\n/g)].map(({ index }) => start + index + 1)];
  return nodes.flatMap((node, index) => {
    if (node.type !== "property") return [];
    const from = (starts[node.startingLineNumber - 1] ?? start) + node.leadingWhitespace.length;
    const keyEnd = from + node.escapedKey.length;
    const end = Math.max(keyEnd, (starts[node.endingLineNumber] ?? start + text.length + 1) - 1);
    return {
      key: { text: trimCell(node.key), at: { start: from, end: keyEnd } },
      value: { text: withoutDoubling(trimCell(node.value)), at: { start: keyEnd, end } },
      comment: commentOn(nodes, index),
      language,
    };
  });
}

/** A key is a code, unless most keys end in the name of a member, and some code has several. */
function recordsOf(properties: readonly Property[]): KeyedRecord[] {
  const keys = new Set(properties.map(({ key }) => key.text));
  const owners = [...keys].flatMap((key) => MEMBER.exec(key)?.[1] ?? []);
  const shared = new Set(owners).size < owners.length || owners.some((owner) => keys.has(owner));
  const hasMembers = shared && owners.length * 2 >= keys.size;
  const records = new Map<string, KeyedRecord & { fields: Field[] }>();
  for (const { key, value, comment, language } of properties) {
    const [, code = key.text, name = "message"] = (hasMembers && MEMBER.exec(key.text)) || [];
    const record = records.get(code) ?? { key: { text: code, at: key.at }, fields: [], at: key.at };
    const isFirst = !records.has(code);
    records.set(code, record);
    record.fields.push({ heading: { text: language ? `${name} (${language})` : name, at: key.at }, value });
    if (comment !== undefined && isFirst) {
      record.fields.push({ heading: { text: "comment", at: key.at }, value: { text: comment, at: key.at } });
    }
  }
  return [...records.values()];
}

export const readBundle: Reader = async (input, choices, findings) => {
  const bundle = openBundle(input, choices.encoding, findings);
  if (bundle === undefined) return undefined;
  const { document, base, members } = bundle;
  const files = members.toSorted((a, b) => Number(b.language === undefined) - Number(a.language === undefined));
  const read = files.map((member) => readProperties(document, member));
  if (read.includes(undefined)) return { document, draft: undefined };
  const records = recordsOf(read.flatMap((properties) => properties ?? []));
  if (records.length === 0) document.error("nothing-to-import", FILE_START, "the file has no property");
  const table = tableOfRecords(document, records);
  const draft = table && readTables(document, [table], choices);
  const names = files.length > 1 ? `The bundle is ${files.map(({ name }) => name).join(", ")}.\n` : "";
  return {
    document,
    draft: draft && { ...draft, stem: base, numbered: true, reading: `${names}${draft.reading}` },
  };
};
