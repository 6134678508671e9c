import { type CellObject, read, utils, type WorkSheet } from "@e965/xlsx";
import { MAX_FILE_BYTES } from "../../../catalog/reader/source.js";
import { isCode } from "../codes.js";
import { trimCell } from "../table/table.js";

export interface SheetCell {
  readonly text: string;
  /** Why the text may not be what its author meant. */
  readonly doubt?: string;
}

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** By the row's number, in order, and without the empty ones. A row has holes where it has no cells. */
  readonly rows: ReadonlyMap<number, readonly (SheetCell | undefined)[]>;
}

function cellOf({ t: type, v: value, w: shown, f: formula, z: format }: CellObject): SheetCell {
  if (type === "e") return { text: "", doubt: `holds ${shown ?? "an error"}, and is read as empty` };
  if (formula !== undefined && (value === undefined || type === "z")) {
    return { text: "", doubt: "holds a formula that was never calculated, and is read as empty" };
  }
  if (typeof value !== "number" || shown === undefined)
    return { text: trimCell(String(value ?? "")).replace(/\r\n?/g, "\n") };
  if (/[dmyhs]/i.test(String(format ?? "").replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, ""))) {
    return { text: shown, doubt: "holds a date, which a spreadsheet makes of a code such as 1-2" };
  }
  // A format such as 0000 or "E"000 is a part of the code. Separators, decimals and exponents are not.
  return { text: isCode(shown) && !/\./.test(shown) ? shown : String(value) };
}

/** A cell that is merged downwards holds for each of its rows. */
function spreadMerged(sheet: WorkSheet, rows: ReadonlyMap<number, (SheetCell | undefined)[]>): void {
  const merges = (sheet["!merges"] ?? []).filter(({ s, e }) => e.r > s.r).sort((a, b) => b.s.r - a.s.r);
  const open = new Map<number, { cell: SheetCell | undefined; last: number }>();
  for (const [number, cells] of rows) {
    for (let merge = merges.at(-1); merge !== undefined && merge.s.r < number; merge = merges.at(-1)) {
      open.set(merge.s.c, { cell: rows.get(merge.s.r + 1)?.[merge.s.c], last: merge.e.r + 1 });
      merges.pop();
    }
    for (const [column, { cell, last }] of open) {
      if (number > last || cell === undefined) open.delete(column);
      else cells[column] ??= cell;
    }
  }
}

function rowsOf(sheet: WorkSheet): Map<number, (SheetCell | undefined)[]> {
  const rows = new Map<number, (SheetCell | undefined)[]>();
  // The range that a sheet states may be far larger than its cells, or smaller.
  for (const address of Object.keys(sheet)) {
    const cell = /^[A-Z]{1,3}\d+$/.test(address) ? cellOf(sheet[address]) : undefined;
    if (!cell?.text && !cell?.doubt) continue;
    const { r, c } = utils.decode_cell(address);
    const cells = rows.get(r + 1) ?? [];
    cells[c] = cell;
    rows.set(r + 1, cells);
  }
  return new Map([...rows].sort(([a], [b]) => a - b));
}

/** Gives nothing where the cells, written out, pass the size limit. Throws for a damaged workbook. */
export function readSheets(workbook: Uint8Array): Sheet[] | undefined {
  const book = read(workbook, { type: "array", cellNF: true, cellHTML: false, sheetStubs: true });
  let size = 0;
  const sheets: Sheet[] = [];
  for (const [index, name] of book.SheetNames.entries()) {
    const sheet = book.Sheets[name];
    if (sheet === undefined) throw new Error(`the sheet ${name} cannot be read`);
    const rows = rowsOf(sheet);
    // Each place up to the last column counts, since a far cell or a merge takes no room in the file.
    const width = [...rows.values()].reduce((most, { length }) => Math.max(most, length), 0);
    size += rows.size * width * 4;
    if (size > MAX_FILE_BYTES) return undefined;
    spreadMerged(sheet, rows);
    for (const cells of rows.values()) size += cells.reduce((sum, cell) => sum + (cell?.text.length ?? 0), 0);
    sheets.push({ name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), rows });
  }
  return size > MAX_FILE_BYTES ? undefined : sheets;
}
