// Go as gofmt prints it, so that formatting a generated file changes nothing.
import { printable } from "../../../catalog/text/printable.js";
import { wrap } from "../../../catalog/text/wrap.js";

export function stringLiteral(text: string): string {
  // Go has no escape for a lone surrogate, and every runtime writes one as U+FFFD.
  return printable(JSON.stringify(text.toWellFormed()));
}

/** One line for each row, with its cells in columns. All but the last cell of a row are ASCII. */
export function aligned(indent: string, rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const pad = (cell: string, at: number) => (at < widths.length - 1 ? cell.padEnd(widths[at] ?? 0) : cell);
  return rows.map((row) => indent + row.map(pad).join(" ")).join("\n");
}

/** At the start of a line, these are a heading, a link's definition, a directive or a notice that tools obey. */
const OBEYED = /^(?=#|\[.*\]:|\+build|go:|Deprecated:)/;

/** The lines of a catalog's text as plain paragraphs. gofmt would rewrite anything else. */
export function commentLines(text: string): string[] {
  return printable(text.replace(/\r\n?/g, "\n"))
    .replace(/^[^\S\n]*```.*$/gm, "")
    .replace(/[^\S\n]+/g, " ")
    .replace(/([`'])(?=\1)/g, "$1 ")
    .trim()
    .split(/ ?\n\s*\n ?/)
    .flatMap((paragraph, at) => {
      const lines = wrap(paragraph.replace(/ ?\n ?/g, "\n"), 77).map((line) => line.replace(OBEYED, "\\"));
      // A lone line without punctuation is taken for a heading.
      const ended = lines.length === 1 ? lines.map((line) => line.replace(/(?<=[\p{L}\p{N}])$/u, ".")) : lines;
      return at === 0 ? ended : ["", ...ended];
    });
}

/** A comment of paragraphs. Each is a catalog's text, or else lines that are ready. */
export function comment(indent: string, ...paragraphs: (string | readonly string[] | undefined)[]): string {
  return paragraphs
    .map((paragraph) => (typeof paragraph === "string" ? commentLines(paragraph) : (paragraph ?? [])))
    .filter((lines) => lines.some(Boolean))
    .map((lines) => lines.map((line) => `${indent}// ${line}`.trimEnd()).join("\n"))
    .join(`\n${indent}//\n`);
}
