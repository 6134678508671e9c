import { printable } from "../../../catalog/text/printable.js";

/** Plain text as Markdown, on one line, so that it fits a table's cell. An underscore inside a word means nothing. */
export function text(value: string): string {
  return printable(value)
    .trim()
    .replace(/[\\`*[\]<>&|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#+=-]|(?<=^\d+)[.)]/g, "\\$&")
    .replaceAll("\n", "<br>");
}

/** A code span for a table's cell. */
export function code(value: string): string {
  // In a span, backticks and outer spaces have a meaning, and nothing escapes a backslash in front of a pipe.
  if (/^[^`|\s](?:[^`|\n]*[^`|\s])?$/.test(value)) return `\`${printable(value)}\``;
  return `<code>${printable(value).replace(/[\s!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</code>`;
}
