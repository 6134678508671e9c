import { CsvError, parse } from "csv-parse/sync";
import type { Document } from "../../../catalog/reader/document.js";
import type { Span } from "../../../catalog/reader/node.js";
import { filledCells, type Row, trimCell } from "../table/table.js";

export interface Rows {
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  /** The start of the row with a quote that is not closed. The rows end before it. */
  readonly broken: Span | undefined;
}

function clean(parsed: string): string {
  // The parser keeps the quotes of a cell where a space follows the closing one.
  const cell = /^"(.*)" +$/s.exec(parsed)?.[1] ?? parsed;
  // Exports write ="0017", so that a spreadsheet keeps the zeros.
  return trimCell(cell).replace(/^="([^"]*)"$/, "$1");
}

function rowOf(document: Document, record: readonly string[], at: Span): Row {
  let from = 0;
  const cells = record.map((cell) => {
    const text = clean(cell);
    const span = document.within(at, text, from);
    if (span !== at) from = span.end - at.start;
    return { text, at: span };
  });
  return { cells, at };
}

function quotesMatch(raw: string, delimiter: string): boolean {
  try {
    return parse(raw, { delimiter, trim: true, relax_column_count: true }).length === 1;
  } catch {
    return false;
  }
}

/** Splits the text into rows, or into the first `limit` of them. */
export function readRows(document: Document, delimiter: string, limit = Number.MAX_SAFE_INTEGER): Rows {
  const bytes = Buffer.from(document.text);
  const rows: Row[] = [];
  let offset = 0;
  let start = 0;
  let broken = false;
  const take = (record: string[], info: { bytes: number }) => {
    const raw = bytes.toString("utf8", offset, info.bytes);
    // A stray quote within a line is text. Across lines, it may have swallowed the rows between.
    broken ||= record.some((cell) => cell.includes("\n")) && !quotesMatch(raw, delimiter);
    if (broken) return null;
    const row = rowOf(document, record, { start, end: start + raw.length });
    if (filledCells(row).length > 0) rows.push(row);
    offset = info.bytes;
    start += raw.length;
    return null;
  };
  try {
    const lenient = { relax_column_count: true, relax_quotes: true, ltrim: true };
    parse(bytes, { delimiter, record_delimiter: "\n", ...lenient, on_record: take, to: limit });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    broken = true;
  }
  return { rows, broken: broken ? { start, end: document.text.length } : undefined };
}
