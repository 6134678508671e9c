import type { Finding } from "../../../catalog/finding.js";
import { quote } from "../../../catalog/text/printable.js";
import type { Input, Reader } from "../input.js";
import { JoinedDocument, type Line } from "../joined-document.js";
import { isZip } from "../other-kinds.js";
import { readTables } from "../table/entries.js";
import { tableIn } from "../table/header.js";
import { parseChoices } from "../table/headings.js";
import type { Row } from "../table/table.js";
import { readSheets, type Sheet } from "./sheets.js";
import { unpack } from "./unpack.js";

const SEPARATOR = " | ";

async function openWorkbook({ file, bytes }: Input, findings: Finding[]): Promise<Sheet[] | undefined> {
  const refuse = (rule: string, problem: string, remedy: string): undefined => {
    findings.push({ severity: "error", rule, message: `${file} ${problem}`, remedy });
  };
  if (!isZip(bytes)) return refuse("syntax", "is not an .xlsx workbook", "if it is text, name its format with --from");
  let sheets: Sheet[] | undefined;
  try {
    const unpacked = await unpack(bytes);
    sheets = unpacked && readSheets(unpacked);
  } catch (error) {
    const reason = quote(error instanceof Error ? error.message : String(error));
    return refuse("syntax", `is a damaged workbook: ${reason}`, "open it in a spreadsheet, and save it again");
  }
  if (sheets === undefined) {
    return refuse("too-large", "unpacks to more than the limit of 16 MiB", "save the sheet with the errors as CSV");
  }
  return sheets.some(({ rows }) => rows.size > 0)
    ? sheets
    : refuse("nothing-to-import", "is empty", "save it with its rows");
}

/** Writes each row as a line, so that a finding can show it. */
function layOut(file: string, sheets: readonly Sheet[]) {
  const lines: Line[] = [];
  let offset = 0;
  const laidOut = sheets.map((sheet) => {
    const rows = [...sheet.rows].map(([line, stored]): Row => {
      const start = offset;
      const cells = Array.from(stored, (cell) => {
        const { text = "", doubt } = cell ?? {};
        const at = { start: offset, end: offset + text.length };
        offset = at.end + SEPARATOR.length;
        return { text, at, doubt };
      });
      const text = cells.map((cell) => cell.text.replace(/[\r\n]/g, " ")).join(SEPARATOR);
      lines.push({ file: `${file}[${sheet.name}]`, line, text });
      offset = start + text.length + 1;
      return { cells, at: { start, end: offset - 1 } };
    });
    return { ...sheet, rows };
  });
  return { lines, sheets: laidOut };
}

export const readWorkbook: Reader = async (input, choices, findings) => {
  const opened = await openWorkbook(input, findings);
  if (opened === undefined) return undefined;
  const { lines, sheets } = layOut(input.file, opened);
  const document = new JoinedDocument(input.file, lines, findings);
  const chosen = parseChoices(choices.columns);
  const tables = sheets.flatMap(({ name, hidden, rows }) => {
    const table = tableIn(rows, chosen, true);
    return table ? { ...table, title: name, hidden } : [];
  });
  return { document, draft: readTables(document, tables, choices) };
};
