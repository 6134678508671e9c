import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { words } from "../../../catalog/text/words.js";
import { isCode } from "../codes.js";
import type { Choices, Draft, DraftEntry, Given } from "../draft.js";
import { type Columns, type Key, parseChoices, settleColumns } from "./columns.js";
import type { Row } from "./rows.js";
import { readSheet } from "./sheet.js";

const BOOLEANS: readonly [RegExp, boolean][] = [
  [/^(?:true|yes|y|x|1|ja|wahr|oui|vrai|s[ií]|是|✓)$/i, true],
  [/^(?:false|no|n|0|-|nein|falsch|non|faux|否)$/i, false],
];
const SEVERITIES: readonly [RegExp, string][] = [
  [/^info(?:rmation(?:al)?)?$/i, "info"],
  [/^warn(?:ing)?$/i, "warning"],
  [/^error$/i, "error"],
  [/^(?:critical|fatal)$/i, "critical"],
];

const TOTAL = /^(?:(?:Grand |Sub)?totals?|sum|summe|gesamt|合计):?$/i;

function cellAt({ cells }: Row, index: number | undefined): Given | undefined {
  const cell = cells[index ?? -1];
  return cell?.text ? cell : undefined;
}

function meaning<T>(table: readonly [RegExp, T][], text: string): T | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

function readEntry(document: Document, row: Row, code: Given, { keys, translations }: Columns): DraftEntry {
  const cell = (key: Key) => cellAt(row, keys.get(key));
  const understood = <T>(key: Key, read: (text: string) => T | undefined): T | undefined => {
    const given = cell(key);
    const value = given && read(given.text);
    if (given !== undefined && value === undefined) {
      const message = `${quote(given.text)} is no value for "${key}:", so ${code.text} is imported without it`;
      document.warn("value-ignored", given.at, message, "set it in the catalog");
    }
    return value;
  };
  const deprecated = cell("deprecated")?.text;
  const flag = meaning(BOOLEANS, deprecated ?? "");
  return {
    code,
    name: understood("name", (text) => (/^[ -~]+$/.test(text) && words(text).length > 0 ? text : undefined)),
    category: cell("category"),
    status: cell("status"),
    message: cell("message"),
    translations: new Map(
      [...translations].flatMap(([tag, index]) => {
        const text = cellAt(row, index);
        return text ? [[tag, text] as const] : [];
      }),
    ),
    description: cell("description")?.text,
    hint: cell("hint")?.text,
    retryable: understood("retryable", (text) => meaning(BOOLEANS, text)),
    severity: understood("severity", (text) => meaning(SEVERITIES, text)),
    deprecated: flag === undefined ? deprecated : flag ? "No longer in use." : undefined,
  };
}

/** Where every message column names a language, English or else the first is the default one. */
function withDefaultLanguage(columns: Columns): Columns & { locale?: string | undefined } {
  const keys = new Map(columns.keys);
  const translations = new Map(columns.translations);
  // Beside an English column, the plain one is in some other language.
  if (keys.has("message")) return { keys, translations, locale: translations.has("en") ? "und" : undefined };
  const [locale, index] = [...translations].find(([tag]) => tag === "en") ?? [...translations][0] ?? [];
  if (locale === undefined || index === undefined) return columns;
  translations.delete(locale);
  return { keys: keys.set("message", index), translations, locale };
}

export function readSpreadsheet(document: Document, choices: Choices): Draft | undefined {
  const chosen = parseChoices(choices.columns ?? []);
  const sheet = readSheet(document, chosen);
  if (sheet === undefined) return undefined;
  const { above, header, rows } = sheet;
  const columns = withDefaultLanguage(settleColumns(document, header, rows, chosen));
  const used = new Map([...columns.keys, ...columns.translations].map(([key, index]) => [index, key]));
  const skip = (row: Row, why: string) => document.warn("row-skipped", row.at, `this row ${why}, and is left out`, "");

  for (const row of above) skip(row, "stands above the headings");
  if (columns.locale === "und") {
    const message = "the language of the column with the messages is not stated, so it is taken to be und";
    document.warn("locale-guessed", header.at, message, "put its tag in the place of und");
  }
  for (const [index, { text, at }] of header.cells.entries()) {
    if (used.has(index) || !rows.some((row) => cellAt(row, index))) continue;
    const message = `column ${index + 1}, ${quote(text)}, is left out`;
    document.warn("column-ignored", at, message, "to import it, give --column KEY=HEADING");
  }

  const entries: DraftEntry[] = [];
  for (const row of rows) {
    const code = cellAt(row, columns.keys.get("code"));
    const surplus = row.cells.slice(header.cells.length).find(({ text }) => text !== "");
    const alone = header.cells.length > 1 && row.cells.filter(({ text }) => text !== "").length === 1;
    if (code === undefined || (alone && /[\s#]/.test(code.text) && !isCode(code.text))) skip(row, "has no code");
    else if (TOTAL.test(code.text) && !cellAt(row, columns.keys.get("message"))) skip(row, "is a total");
    else if ([...used.keys()].every((at) => row.cells[at]?.text === header.cells[at]?.text))
      skip(row, "repeats the headings");
    else if (surplus !== undefined) {
      const remedy = "put quotes around a text that holds the separator, or add a heading";
      document.error("too-many-cells", surplus.at, "this row has more cells than there are headings", remedy);
    } else entries.push(readEntry(document, row, code, columns));
  }
  const read = [...used]
    .sort(([a], [b]) => a - b)
    .map(([at, key]) => `${quote(header.cells[at]?.text ?? "")} as ${key}`);
  return { entries, locale: columns.locale, reading: `Read ${read.join(", ")}.` };
}
