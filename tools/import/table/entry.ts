import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { words } from "../../../catalog/text/words.js";
import type { DraftEntry } from "../draft.js";
import type { Layout } from "./columns.js";
import type { Key } from "./headings.js";
import { type Cell, cellAt, type Row } from "./table.js";

const BOOLEANS: readonly [RegExp, boolean][] = [
  [/^(?:true|yes|y|x|1|ja|wahr|oui|vrai|s[ií]|是|[✓✔✅]\ufe0f?)$/iu, true],
  [/^(?:false|no|n|0|-|nein|falsch|non|faux|否|[✗✘❌])$/i, false],
];
const SEVERITIES: readonly [RegExp, string][] = [
  [/^(?:i|info(?:rmation(?:al)?)?)$/i, "info"],
  [/^(?:w|warn(?:ing)?)$/i, "warning"],
  [/^(?:e|err(?:or)?)$/i, "error"],
  [/^(?:[cf]|crit(?:ical)?|fatal)$/i, "critical"],
];

/** What people put in a cell that has nothing to say. */
const DASH = /^(?:[–—]|-{1,2}|n\/a)$/i;

function meaning<T>(table: readonly [RegExp, T][], text: string): T | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

/** The error that a row states. `code` is the cell that holds its code. */
export function readEntry(document: Document, row: Row, code: Cell, layout: Layout): DraftEntry {
  const { keys, translations } = layout;
  const cell = (key: Key) => cellAt(row, keys.get(key));
  const stated = (key: Key) => (DASH.test(cell(key)?.text ?? "") ? undefined : cell(key));
  const understood = <T>(key: Key, read: (text: string) => T | undefined): T | undefined => {
    const given = cell(key);
    const value = given && read(given.literal ?? given.text);
    if (given !== undefined && value === undefined && stated(key)) {
      const message = `${quote(given.text)} is no value for "${key}:", and is left out`;
      document.warn("value-ignored", given.at, message, "set it in the catalog");
    }
    return value;
  };
  const severity = understood("severity", (text) => meaning(SEVERITIES, text));
  const level = cell("severity");
  if (severity !== undefined && level?.text.length === 1) {
    const message = `the severity ${quote(level.text)} is taken to be ${severity}`;
    document.warn("value-guessed", level.at, message, "check it");
  }
  if (code.literal !== undefined) {
    const message = `of ${quote(code.text)}, only the code ${code.literal} is imported`;
    document.warn("value-ignored", code.at, message, "add the rest to the catalog, if it matters");
  }
  const deprecated = stated("deprecated")?.text;
  const flag = deprecated === undefined ? code.struckOut : meaning(BOOLEANS, deprecated);
  const description = stated("description");
  const [, status, phrase] = (layout.codesAreStatuses && /^(\d{3}) [-–— ]*([ -~]+)$/.exec(code.text)) || [];
  const used = new Set([...keys.values(), ...translations.values()]);
  return {
    code: { text: code.literal ?? status ?? code.text, at: code.at },
    name: understood("name", (text) => (/^[ -~]+$/.test(text) && words(text).length > 0 ? text : undefined)) ?? phrase,
    category: stated("category"),
    status: layout.codesAreStatuses ? code : stated("status"),
    message: stated("message"),
    translations: new Map(
      [...translations].flatMap(([tag, index]) => {
        const text = cellAt(row, index);
        return text ? [[tag, text] as const] : [];
      }),
    ),
    description: description?.markdown ?? description?.text,
    hint: stated("hint")?.text,
    retryable: understood("retryable", (text) => meaning(BOOLEANS, text)),
    severity,
    deprecated: flag === undefined ? deprecated : flag ? "No longer in use." : undefined,
    unread: row.cells.flatMap(({ text }, index) => (text === "" || used.has(index) ? [] : text)),
  };
}
