import type { Document } from "../../../catalog/reader/document.js";
import { isNull, type Mapping, type Node } from "../../../catalog/reader/node.js";
import type { Given } from "../draft.js";
import { areLanguages, asLanguage } from "../languages.js";
import { usualKey } from "../table/headings.js";
import type { Field } from "../table/records.js";
import { trimCell } from "../table/table.js";

export function givenOf(node: Node): Given {
  return { text: node.kind === "scalar" && !isNull(node) ? trimCell(node.text) : "", at: node };
}

/** `{ en: Gone, de: Weg }`. */
export function isTranslated(node: Mapping): boolean {
  return (
    areLanguages(node.pairs.map(({ key }) => key.text)) && node.pairs.every(({ value }) => value.kind === "scalar")
  );
}

function translations({ pairs }: Mapping): Field[] {
  return pairs.map(({ key, value }) => ({
    heading: { text: `message (${asLanguage(key.text)})`, at: key },
    value: givenOf(value),
  }));
}

function memberFields(document: Document, heading: Given, node: Node): Field[] {
  if (node.kind === "scalar") return [{ heading, value: givenOf(node) }];
  if (node.kind === "sequence" && node.items.every(({ kind }) => kind === "scalar")) {
    return [
      {
        heading,
        value: {
          text: node.items
            .map((item) => givenOf(item).text)
            .join("\n")
            .trim(),
          at: node,
        },
      },
    ];
  }
  if (
    node.kind === "mapping" &&
    isTranslated(node) &&
    /^(?:error_?)?(?:messages?|msg|text|title|translations|i18n)$/i.test(heading.text)
  ) {
    return translations(node);
  }
  // As in `http: { status: 404 }`.
  if (node.kind === "mapping" && node.pairs.some(({ key }) => usualKey(`${heading.text}.${key.text}`))) {
    return node.pairs.flatMap(({ key, value }) =>
      memberFields(document, { text: `${heading.text}.${key.text}`, at: key }, value),
    );
  }
  // No key of an error takes a structure, so it is only there to be reported.
  const isEmpty = node.kind === "mapping" && node.pairs.length === 0;
  const value = { text: isEmpty ? "" : document.text.slice(node.start, node.end).trim(), at: node };
  return [{ heading: { ...heading, means: "" }, value }];
}

/** A value without a name is a status, a numeric code, or else the message. */
function unnamed(node: Node, position: number): Field {
  const value = givenOf(node);
  const number = /^[45]\d\d$/.test(value.text) ? "status" : /^-?\d+$/.test(value.text) && "code";
  return { heading: { text: number || (position === 0 ? "message" : `item ${position + 1}`), at: node }, value };
}

/** The members of one error: a mapping's, or what a text or a list such as `[404, Not found]` stands for. */
export function fieldsOf(document: Document, node: Node): Field[] {
  if (node.kind === "mapping" && isTranslated(node)) return translations(node);
  if (node.kind === "mapping")
    return node.pairs.flatMap(({ key, value }) => memberFields(document, givenOf(key), value));
  let texts = 0;
  return (node.kind === "scalar" ? [node] : node.items).map((item) =>
    unnamed(item, /^-?\d+$/.test(givenOf(item).text) ? 0 : texts++),
  );
}
