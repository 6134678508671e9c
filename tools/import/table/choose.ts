import type { Document } from "../../../catalog/reader/document.js";
import { count, quote } from "../../../catalog/text/printable.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { isCode } from "../codes.js";
import { type Layout, settleColumns } from "./columns.js";
import { type Chosen, isColumnNumber, matchChosen, plain } from "./headings.js";
import { cellAt, type Table } from "./table.js";

export interface LaidOut {
  readonly table: Table;
  readonly layout: Layout;
  /** As in `--table`, from 1. */
  readonly number: number;
}

/** Why a table may hold no errors, the gravest first. Of a file's tables, those with the least doubt are read. */
const DOUBTS: readonly (readonly [why: string, applies: (each: LaidOut, chosen: Chosen) => boolean])[] = [
  ["has no column of codes", ({ layout }) => !layout.keys.has("code")],
  [
    "lacks the column that --column names",
    ({ table }, chosen) => chosen.has("code") && !matchChosen(table.header, chosen).has("code"),
  ],
  [
    "has no codes in its rows",
    ({ table, layout }) =>
      !table.rows.some((row) => {
        const cell = cellAt(row, layout.keys.get("code"));
        return cell !== undefined && isCode(cell.literal ?? cell.text);
      }),
  ],
  ["is hidden", ({ table }) => table.hidden === true],
  [
    "does not look like errors",
    ({ table, layout: { keys } }) =>
      /^(?:name|id|key|class|identifier)$/.test(plain(table.header.cells[keys.get("code") ?? -1]?.text ?? "")) &&
      !keys.has("status") &&
      !table.header.cells.some(({ text }) => /message|msg|error/i.test(text)),
  ],
  ["only explains HTTP statuses", ({ layout }) => layout.codesAreStatuses],
];

export function nameOf({ table, number }: Pick<LaidOut, "table" | "number">): string {
  return table.title ? `table ${number} (${quote(table.title)})` : `table ${number}`;
}

function tablesNamed(all: readonly LaidOut[], names: readonly string[]): LaidOut[] {
  const called = (name: string) => {
    const titled = all.filter(({ table }) => plain(name) !== "" && plain(table.title ?? "") === plain(name));
    return titled.length > 0 ? titled : all.filter(({ number }) => String(number) === name);
  };
  const unknown = names.find((name) => called(name).length === 0);
  if (unknown !== undefined) {
    throw new UsageError(`the file has no table ${quote(unknown)}; it has ${all.slice(0, 40).map(nameOf).join(", ")}`);
  }
  const wanted = new Set(names.flatMap(called));
  return all.filter((each) => wanted.has(each));
}

function checkChosen(document: Document, tables: readonly LaidOut[], chosen: Chosen): void {
  const header = tables[0]?.table.header;
  for (const [key, choice] of chosen) {
    if (header === undefined || tables.some(({ table }) => matchChosen(table.header, chosen).has(key))) continue;
    const line = document.place(header.at).line;
    if (isColumnNumber(choice)) {
      throw new UsageError(
        `column ${choice} is not left for ${key}; line ${line} has ${count(header.cells.length, "column")}`,
      );
    }
    const headings = header.cells.slice(0, 40).map(({ text }) => quote(text));
    throw new UsageError(
      `no column is left for ${key} with the heading ${quote(choice)}; line ${line} has ${headings.join(", ")}`,
    );
  }
}

/** The tables that `--table` names, or else those that hold errors. Each other one is reported. */
export function chooseTables(
  document: Document,
  tables: readonly Table[],
  chosen: Chosen,
  names: readonly string[],
): LaidOut[] {
  const all = tables.map((table, index) => ({ table, layout: settleColumns(table, chosen), number: index + 1 }));
  const asked = names.length > 0 ? tablesNamed(all, names) : all;
  checkChosen(document, asked, chosen);
  if (names.length > 0) return asked;
  const rated = all.map((each) => {
    const doubt = DOUBTS.findIndex(([, applies]) => applies(each, chosen));
    return { each, doubt: doubt === -1 ? DOUBTS.length : doubt };
  });
  const least = rated.reduce((best, { doubt }) => Math.max(best, doubt), 0);
  return rated.flatMap(({ each, doubt }) => {
    if (doubt === least) return each;
    const message = `${nameOf(each)} ${DOUBTS[doubt]?.[0]}, and is left out with its ${count(each.table.rows.length, "row")}`;
    document.warn("table-skipped", each.table.header.at, message, "choose with --table and --column");
    return [];
  });
}
