import type { Document } from "../../../catalog/reader/document.js";
import type { Span } from "../../../catalog/reader/node.js";
import { isCode } from "../codes.js";
import { type Choices, type Draft, FILE_START } from "../draft.js";
import { HTML_REMEDY } from "../other-kinds.js";
import { readTables } from "../table/entries.js";
import { filledCells, type Row, type Table } from "../table/table.js";
import { markdown, rowOf } from "./cells.js";

const RULE = /^(?=.*\|)(?=.*-)[-:|>\s]+$/;
const ROW = /^[\s>]*\|.*\|/;
const OVERFLOW = "write a | within a cell as \\|, also between backticks, or add a heading";

/** Gathers the tables of a page, line by line. */
class Page {
  readonly tables: (Table & { rows: Row[] })[] = [];
  /** Tables that cannot be read. */
  readonly unread: { at: Span; message: string; remedy: string }[] = [];
  readonly #lines: readonly string[];
  readonly #starts: number[] = [];
  /** What markdown-it learns of the page's link definitions. */
  readonly #references = {};
  #title: string | undefined;
  #open: (Table & { rows: Row[] }) | undefined;

  constructor(text: string) {
    this.#lines = text.split("\n");
    let start = 0;
    for (const line of this.#lines) {
      this.#starts.push(start);
      start += line.length + 1;
    }
    const tokens = markdown.parse(text, this.#references);
    for (const [index, { type, map }] of tokens.entries()) {
      const [from = 0, to = 0] = map ?? [];
      if (type === "table_open") this.#readTable(from, to);
      else if (type === "fence") this.#readFence(from, to);
      else if (/^(?:paragraph_open|heading_open|html_block|code_block)$/.test(type)) this.#readLoose(from, to);
      if (type === "heading_open" && !ROW.test(this.#line(from))) {
        const heading = tokens[index + 1]?.children ?? [];
        this.#title = heading.map((piece) => (piece.type === "html_inline" ? "" : piece.content)).join("");
        this.#open = undefined;
      }
    }
  }

  #line(index: number): string {
    return this.#lines[index] ?? "";
  }

  #row(index: number): Row {
    return rowOf(this.#line(index), this.#starts[index] ?? 0, this.#references);
  }

  #start(header: Row): void {
    this.#open = { title: this.#title?.trim(), above: [], header, rows: [], overflowRemedy: OVERFLOW };
    this.tables.push(this.#open);
  }

  #add(row: Row): void {
    if (filledCells(row).length > 0) this.#open?.rows.push(row);
  }

  #readTable(from: number, to: number): void {
    this.#start(this.#row(from));
    for (let index = from + 2; index < to; index++) {
      // Without an empty line between two tables, markdown-it takes the second for rows of the first.
      if (index + 1 < to && RULE.test(this.#line(index + 1)) && !this.#isDivider(index + 1))
        this.#start(this.#row(index++));
      else this.#add(this.#row(index));
    }
  }

  /** A line within a table, below a row that holds a digit or code, as headings hardly do. */
  #isDivider(index: number): boolean {
    return /[\d`_]/.test(this.#line(index - 1));
  }

  /** Rows that a renderer shows as text: after an empty line or a comment, indented, or under a rule that does not fit. */
  #readLoose(from: number, to: number): void {
    let inComment = false;
    for (let index = from; index < to; index++) {
      const line = this.#line(index);
      const hidden: boolean = inComment || /^\s*<!--/.test(line);
      inComment = hidden && !line.includes("-->");
      if (hidden) continue;
      if (/<table[\s>]/i.test(line.replace(/`[^`]*`/g, ""))) {
        this.unread.push({ at: this.#row(index).at, message: "this table is HTML", remedy: HTML_REMEDY });
      }
      const ruled = line.includes("|") && index + 1 < to && RULE.test(this.#line(index + 1));
      if (ruled) this.#start(this.#row(index++));
      else if (this.#open && (ROW.test(line) || this.#fits(index))) this.#add(this.#row(index));
      else if (ROW.test(line)) this.#start(this.#row(index));
    }
  }

  /** Whether a line without outer bars continues the table, and is not a sentence that holds a bar. */
  #fits(index: number): boolean {
    const width = this.#open?.header.cells.length ?? 0;
    if (width < 2 || !this.#line(index).includes("|")) return false;
    const { cells } = this.#row(index);
    return cells.length === width && cells.some(({ text }) => isCode(text) && !/^[A-Z]?[a-z]*\.?$/.test(text));
  }

  #readFence(from: number, to: number): void {
    const rule = this.#lines.slice(from, to).findIndex((line) => RULE.test(line));
    if (rule < 1) return;
    const { at } = this.#row(from + rule - 1);
    this.unread.push({ at, message: "this table is within a code fence", remedy: "to import it, remove the fence" });
  }
}

export function readMarkdown(document: Document, choices: Choices): Draft | undefined {
  const { tables, unread } = new Page(document.text);
  if (tables.length === 0) {
    const remedy = "put the errors in one, with headings such as | Code | Status | Message |";
    const [first = { at: FILE_START, message: "the page has no table", remedy }] = unread;
    document.error("nothing-to-import", first.at, first.message, first.remedy);
    return undefined;
  }
  for (const { at, message, remedy } of unread)
    document.warn("table-skipped", at, `${message}, and is left out`, remedy);
  return readTables(document, tables, choices);
}
