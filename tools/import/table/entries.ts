import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { isCode } from "../codes.js";
import type { Choices, Draft, DraftEntry } from "../draft.js";
import { chooseTables, type LaidOut, nameOf } from "./choose.js";
import { readEntry } from "./entry.js";
import { parseChoices } from "./headings.js";
import { cellAt, filledCells, type Row, type Table } from "./table.js";

const TOTAL = /^(?:(?:Grand |Sub)?totals?|sum|summe|gesamt|合计):?$/i;
const BOLD_WORD = /^(?:\*\*|__|<b>|<strong>)\p{L}+[*_<]/u;
const RULE = /^[-=:+|`~ ]+$/;

function keysByColumn({ layout }: LaidOut): Map<number, string> {
  return new Map([...layout.keys, ...layout.translations].map(([key, index]) => [index, key]));
}

function reportColumns(document: Document, each: LaidOut): void {
  const { table, layout } = each;
  const used = keysByColumn(each);
  for (const { key, text, at } of layout.guesses) {
    document.warn("column-guessed", at, text, `if that is wrong, give --column ${key}=HEADING`);
  }
  if (layout.locale === "und") {
    const message = "the language of the messages beside the English ones is not stated, so it is taken to be und";
    document.warn("locale-guessed", table.header.at, message, "put its tag in the place of und");
  }
  for (const [index, { text, at }] of table.header.cells.entries()) {
    if (used.has(index) || (layout.locale === "en" && /\ben\b|_en$/i.test(text))) continue;
    if (!table.rows.some((row) => cellAt(row, index))) continue;
    const message = `column ${index + 1}${text && `, ${quote(text)},`} is left out`;
    document.warn("column-ignored", at, message, `to import it, give --column KEY=${text ? "HEADING" : index + 1}`);
  }
}

function readRows(document: Document, each: LaidOut): DraftEntry[] {
  const { above, header, rows, overflowRemedy } = each.table;
  const { keys } = each.layout;
  const used = [...keysByColumn(each).keys()];
  const skip = (row: Row, why: string): [] => {
    document.warn("row-skipped", row.at, `this row ${why}, and is left out`, "");
    return [];
  };
  for (const row of above)
    skip(row, filledCells(header).length > 0 ? "stands above the headings" : "looks like headings");
  return rows.flatMap((row) => {
    for (const { doubt, at } of used.flatMap((index) => row.cells[index] ?? [])) {
      if (doubt !== undefined) document.warn("value-guessed", at, `this cell ${doubt}`, "type it as text");
    }
    const code = cellAt(row, keys.get("code"));
    const filled = filledCells(row);
    const surplus = row.cells.slice(header.cells.length).find(({ text }) => text !== "");
    const alone = header.cells.length > 1 && filled.length === 1;
    if (code === undefined || (alone && /[\s#]/.test(code.text) && !isCode(code.literal ?? code.text))) {
      return skip(row, "has no code");
    }
    if (alone && BOLD_WORD.test(code.markdown ?? "")) return skip(row, "is the title of a group");
    if (filled.every(({ text }) => RULE.test(text))) return skip(row, "is a line");
    if (TOTAL.test(code.text) && !cellAt(row, keys.get("message"))) return skip(row, "is a total");
    if (used.every((at) => row.cells[at]?.text === header.cells[at]?.text)) return skip(row, "repeats the headings");
    if (surplus === undefined) return readEntry(document, row, code, each.layout);
    document.error("too-many-cells", surplus.at, "this row has more cells than there are headings", overflowRemedy);
    return [];
  });
}

/** A line for each way in which tables were read. */
function describe(tables: readonly LaidOut[], among: number): string {
  const byReading = new Map<string, LaidOut[]>();
  for (const each of tables) {
    const reading = [...keysByColumn(each)]
      .sort(([a], [b]) => a - b)
      .map(([at, key]) => {
        const heading = cellAt(each.table.header, at)?.text;
        return `${heading === undefined ? `column ${at + 1}` : quote(heading)} as ${key}`;
      })
      .join(", ");
    const same = byReading.get(reading) ?? [];
    same.push(each);
    byReading.set(reading, same);
  }
  return [...byReading]
    .map(([reading, same]) => `Read ${reading}${among > 1 ? `, in ${same.map(nameOf).join(", ")}` : ""}.`)
    .join("\n");
}

/** Gives the errors of a file's tables. Every row becomes an entry, or is reported. */
export function readTables(document: Document, tables: readonly Table[], choices: Choices): Draft | undefined {
  const taken = chooseTables(document, tables, parseChoices(choices.columns), choices.tables ?? []);
  const lacking = taken.find(({ layout }) => !layout.keys.has("code"));
  if (lacking !== undefined) {
    const remedy = 'head it "code", or name it with --column code=HEADING, or by its number, as in --column code=1';
    document.error("no-code-column", lacking.table.header.at, "no heading tells which column holds the codes", remedy);
    return undefined;
  }
  const [locale, ...others] = new Set(taken.flatMap(({ layout }) => layout.locale ?? []));
  for (const each of taken) {
    reportColumns(document, each);
    if (!others.includes(each.layout.locale ?? "")) continue;
    const message = `the default language of ${nameOf(each)} is ${each.layout.locale}, and that of the catalog ${locale}`;
    document.warn("locale-guessed", each.table.header.at, message, "import it by itself, with --table");
  }
  return {
    entries: taken.flatMap((each) => readRows(document, each)),
    locale,
    reading: describe(taken, tables.length),
  };
}
