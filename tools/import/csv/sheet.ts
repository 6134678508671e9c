import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { FILE_START } from "../draft.js";
import { type Key, matchHeadings } from "./columns.js";
import { type Row, readRows } from "./rows.js";

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_WITHIN = 50;

export interface Sheet {
  /** Titles and the like. */
  readonly above: readonly Row[];
  readonly header: Row;
  readonly rows: readonly Row[];
}

/** The delimiter and the row that give the most known headings. Of equals, the first with the most cells. */
function findHeader(document: Document, chosen: ReadonlyMap<Key, string>) {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    readRows(document, delimiter, HEADER_WITHIN).rows.map((row, index) => {
      const { keys, translations } = matchHeadings(row, chosen);
      return { delimiter, index, row, keys, known: keys.size + translations.size };
    }),
  );
  const filled = (row: Row) => row.cells.filter(({ text }) => text !== "").length;
  return candidates.sort(
    (a, b) => b.known - a.known || (a.known > 0 ? a.index - b.index : 0) || filled(b.row) - filled(a.row),
  )[0];
}

/** Finds the table in what a spreadsheet saved. */
export function readSheet(document: Document, chosen: ReadonlyMap<Key, string>): Sheet | undefined {
  const found = findHeader(document, chosen);
  const { rows, broken } = readRows(document, found?.delimiter ?? ",");
  if (broken !== undefined) {
    const remedy = 'close it, and write a quote within quotes as ""';
    document.error("syntax", broken, "a quote in this row is not closed where its cell ends", remedy);
    return undefined;
  }
  if (found === undefined) {
    document.error("nothing-to-import", FILE_START, "the file is empty");
    return undefined;
  }
  const { row: header, index, keys } = found;
  for (const [key, heading] of chosen) {
    if (keys.has(key)) continue;
    const headings = header.cells.slice(0, 40).map(({ text }) => quote(text));
    const line = document.place(header.at).line;
    throw new UsageError(
      `no column is left for ${key} with the heading ${quote(heading)}; line ${line} has ${headings.join(", ")}`,
    );
  }
  if (!keys.has("code") && !keys.has("name")) {
    const remedy = 'head it "code", or name it with --column code=HEADING';
    document.error("no-code-column", header.at, "no heading tells which column holds the codes", remedy);
    return undefined;
  }
  return { above: rows.slice(0, index), header, rows: rows.slice(index + 1) };
}
