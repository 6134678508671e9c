// Python as `ruff format` prints it. A trailing comma keeps a list on several lines at any greater line length.
import { printable } from "../../../catalog/text/printable.js";
import { width } from "../../../catalog/text/width.js";
import { wrap } from "../../../catalog/text/wrap.js";

const COLUMNS = 88;

/** Keeps the formatter from a line that no layout can shorten, where its choice depends on the settings. */
export const SKIP = "  # fmt: skip";

export function fits(line: string): boolean {
  return width(line) <= COLUMNS;
}

/** Linters also refuse the zero-width space. */
function visible(text: string): string {
  return printable(text).replaceAll("\u200b", "\\u200b");
}

export function stringLiteral(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  const quote = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
  return quote + visible(escaped).replaceAll("\n", "\\n").replaceAll("\t", "\\t") + quote;
}

/** `open`, the items and `close`, on one line where that fits, and else with each item on its own. */
export function bracketed(indent: string, open: string, items: readonly string[], close: string): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (items.length === 0 || (fits(line) && !line.includes("\n"))) return line;
  return `${indent}${open}\n${items.map((item) => `${indent}    ${item},\n`).join("")}${indent}${close}`;
}

/** As `bracketed`, for an item of another list that stands at `indent`. */
export function nested(indent: string, open: string, items: readonly string[], close: string): string {
  return bracketed(indent, open, items, `${close},`).slice(indent.length, -1);
}

/** A catalog's text can neither end the docstring, nor hold an escape. */
export function docstring(indent: string, paragraphs: readonly (string | undefined | false)[]): string {
  const text = visible(paragraphs.filter(Boolean).join("\n\n").replace(/\r\n?/g, "\n"))
    .replaceAll("\t", "    ")
    .replace(/[^\S\n]/g, " ")
    .trim()
    .replaceAll("\\", "\\\\")
    .replace(/^"|"(?=""|$)|(?<="")"/g, '\\"');
  const short = `${indent}"""${text || "No description."}"""`;
  if (!text.includes("\n") && fits(short)) return short;
  const [first, ...rest] = wrap(text, COLUMNS - 3 - indent.length).map((line) => line.trimEnd());
  if (rest.length === 0) return short;
  // The formatter takes off the indentation that all further lines share.
  const shared = rest.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return `${indent}"""${first}\n${rest.map((line) => line && indent + line.slice(shared)).join("\n")}\n${indent}"""`;
}
