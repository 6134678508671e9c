import { type Chosen, isColumnNumber, likelyKey, matchHeadings } from "./headings.js";
import { cellAt, filledCells, type Row, type Table, textsOf } from "./table.js";

export const HEADER_WITHIN = 50;

export interface HeaderCandidate {
  readonly index: number;
  /** How many of its headings the flags name, or are usual ones. */
  readonly known: number;
  readonly filled: number;
}

/** The better of two comes first: the one with more known headings, then the earlier, then the one with more cells. */
export function compareCandidates(a: HeaderCandidate, b: HeaderCandidate): number {
  return b.known - a.known || (a.known > 0 ? a.index - b.index : 0) || b.filled - a.filled;
}

export function findHeader(rows: readonly Row[], chosen: Chosen): HeaderCandidate | undefined {
  const named = new Map([...chosen].filter(([, choice]) => !isColumnNumber(choice)));
  const candidates = rows.slice(0, HEADER_WITHIN).map((row, index) => {
    const { keys, translations } = matchHeadings(row, named);
    const likely = new Set(row.cells.flatMap(({ text }) => likelyKey(text) ?? []));
    // One telling word may as well be a part of a message.
    const known = keys.size + translations.size || (likely.size > 1 ? 0.5 : 0);
    return { index, known, filled: filledCells(row).length };
  });
  return candidates.sort(compareCandidates)[0];
}

/** The number of cells that most rows have, and how many rows have it. */
export function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 0, share = 0] = [...counts].sort(([a, often], [b, as]) => as - often || a - b)[0] ?? [];
  return { width, share };
}

/** Words above codes that all have digits or capitals, as "Fault" is above E1 and E2. */
function looksLikeHeadings([first, ...others]: readonly Row[], codeColumn: number): boolean {
  const isWord = (text: string) => /^\p{L}[\p{Ll}\p{Lo} ]+(?: \p{L}+)*$/u.test(text);
  return (
    first !== undefined &&
    others.length > 0 &&
    isWord(cellAt(first, codeColumn)?.text ?? "") &&
    !first.cells.some(({ text }) => /^\d+$/.test(text)) &&
    !textsOf(others, codeColumn).some(isWord)
  );
}

/** Whether the flags give the codes' column by number, and no row has headings that are known. */
export function lacksHeadings(rows: readonly Row[], found: HeaderCandidate | undefined, chosen: Chosen): boolean {
  const choice = chosen.get("code") ?? "";
  if (!isColumnNumber(choice) || found === undefined) return false;
  const row = rows[found.index];
  // A message may happen to be a usual heading, such as "Error". A row of headings holds no number.
  if (row?.cells.some(({ text }) => /^\d+$/.test(text))) return true;
  const headsCodes = row !== undefined && [...matchHeadings(row, new Map()).keys.values()].includes(Number(choice) - 1);
  return found.known < 2 && !headsCodes && [...chosen.values()].every(isColumnNumber);
}

/** Finds the table among the rows of a sheet. `padded` says that a row's last cells may be absent or surplus at will. */
export function tableIn(rows: readonly Row[], chosen: Chosen, padded: boolean): Table | undefined {
  const found = findHeader(rows, chosen);
  const header = rows[found?.index ?? -1];
  if (found === undefined || header === undefined) return undefined;
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const widen = ({ cells, at }: Row, length: number): Row => ({
    cells: Array.from({ length }, (_, index) => cells[index] ?? { text: "", at }),
    at,
  });
  if (!lacksHeadings(rows, found, chosen)) {
    const above = rows.slice(0, found.index);
    return { above, header: padded ? widen(header, widest) : header, rows: rows.slice(found.index + 1) };
  }
  const named = Math.max(...[...chosen.values()].map((choice) => Number(choice) || 0));
  const width = padded ? widest : Math.max(usualWidth(rows).width, Math.min(named, widest));
  const skipped = looksLikeHeadings(rows, Number(chosen.get("code")) - 1) ? 1 : 0;
  return {
    above: rows.slice(0, skipped),
    header: widen({ cells: [], at: rows[0]?.at ?? header.at }, width),
    rows: rows.slice(skipped),
  };
}
