import type { Span } from "../../../catalog/reader/node.js";
import type { Given } from "../draft.js";

/** Its text is trimmed, and free of its format's escapes and marks. */
export interface Cell extends Given {
  /** The text as Markdown, for a description, where the format has more than plain text. */
  readonly markdown?: string;
  /** The one piece that is set as code, where other text stands beside it. */
  readonly literal?: string | undefined;
  readonly struckOut?: boolean;
  /** Why the text may not be what its author meant. Follows "this cell". */
  readonly doubt?: string | undefined;
  /** For a heading: the usual one that it stands for, where the format knows better than its text. */
  readonly means?: string;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly at: Span;
}

/** What each list of codes comes down to, whatever its format. */
export interface Table {
  /** The name of its sheet, or the heading above it. */
  readonly title?: string | undefined;
  readonly hidden?: boolean;
  /** Titles and the like. */
  readonly above: readonly Row[];
  /** Its cells are empty where the table has no headings. */
  readonly header: Row;
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  /** What to do about a row with more cells than headings. Absent where such cells cannot be a part of another. */
  readonly overflowRemedy?: string;
}

export function cellAt({ cells }: Row, index: number | undefined): Cell | undefined {
  const cell = cells[index ?? -1];
  return cell?.text ? cell : undefined;
}

export function filledCells({ cells }: Row): Cell[] {
  return cells.filter(({ text }) => text !== "");
}

export function textsOf(rows: readonly Row[], index: number | undefined): string[] {
  return rows.flatMap((row) => cellAt(row, index)?.text ?? []);
}

// Spreadsheets and web pages leave these around a text.
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff\s]/;

export function trimCell(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && INVISIBLE.test(text.charAt(start))) start++;
  while (start < end && INVISIBLE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
