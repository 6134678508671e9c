import MarkdownIt, { type Env } from "markdown-it";
import type { Span } from "../../../catalog/reader/node.js";
import { type Cell, type Row, trimCell } from "../table/table.js";

export const markdown = new MarkdownIt({ html: true });

/** Tags that lay a page out. Any other, such as `<name>`, is a part of the text. */
const LAYOUT_TAG =
  /^<(?:!--|\/\w+>|(?:b|i|u|s|p|em|strong|code|kbd|tt|del|sub|sup|small|nobr|wbr|ul|ol|li|span|div|a)\/?>|\w+\s[^>]*=)/i;
const FOOTNOTE = /\[\^[\w-]+\]/g;

function cellOf(source: string, at: Span, references: Env): Cell {
  const typed = trimCell(source).replaceAll("\\|", "|");
  const tokens = markdown.parseInline(typed.replace(FOOTNOTE, ""), references)[0]?.children ?? [];
  const literals = tokens.filter(({ type }) => type === "code_inline").map(({ content }) => content);
  const render = (mark: string) =>
    trimCell(
      tokens
        .map(({ type, content }) => {
          if (type === "code_inline") return `${mark}${content}${mark}`;
          if (type !== "html_inline") return content;
          if (/^<(?:br\s*\/?|\/li|\/p)>$/i.test(content)) return "\n";
          return LAYOUT_TAG.test(content) ? "" : content;
        })
        .join(""),
    );
  const bare = render("");
  const [literal] = literals.length === 1 ? literals : [];
  // Within a sentence, backticks set a name apart. Around a whole cell, they are the page's style.
  const text = literal?.trim() === bare ? bare : render("`");
  const struckOut = tokens.some(({ type, content }) => type === "s_open" || /^<(?:s|del)>$/i.test(content));
  return {
    text,
    at,
    markdown: typed.replace(/<br\s*\/?>/gi, "\n").trim(),
    literal: text.startsWith(`\`${literal}\` (`) || /^`[^`]*`[^\p{L}\p{N}]+$/u.test(text) ? literal : undefined,
    ...(struckOut && { struckOut }),
  };
}

/**
 * Splits a line that starts at `start` in its file. markdown-it drops the cells that have no heading, and tells no
 * columns.
 */
export function rowOf(line: string, start: number, references: Env): Row {
  const cells: Cell[] = [];
  const lead = /^[\s>]*\|?/.exec(line)?.[0].length ?? 0;
  let offset = start + lead;
  const pieces = line.slice(lead).split(/(?<!\\)\|/);
  if (pieces.length > 1 && pieces.at(-1)?.trim() === "") pieces.pop();
  for (const piece of pieces) {
    const from = offset + piece.length - piece.trimStart().length;
    cells.push(cellOf(piece, { start: from, end: from + piece.trim().length }, references));
    offset += piece.length + 1;
  }
  return { cells, at: { start, end: start + line.length } };
}
