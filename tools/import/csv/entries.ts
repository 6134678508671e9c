import type { Document } from "../../../catalog/reader/document.js";
import { type Choices, type Draft, FILE_START } from "../draft.js";
import { readTables } from "../table/entries.js";
import { compareCandidates, findHeader, HEADER_WITHIN, lacksHeadings, tableIn, usualWidth } from "../table/header.js";
import { type Chosen, parseChoices } from "../table/headings.js";
import { readRows } from "./rows.js";

const DELIMITERS = [",", ";", "\t", "|"];
const MARKDOWN_RULE = /^(?=.*\|)(?=.*-)[-:| \t]+$/m;

/** The one that gives the best headings or, where there are none, the most rows of one width. */
function findDelimiter(document: Document, chosen: Chosen): string {
  const trials = DELIMITERS.flatMap((delimiter) => {
    const { rows } = readRows(document, delimiter, HEADER_WITHIN);
    const header = findHeader(rows, chosen);
    return header ? { delimiter, rows, header, ...usualWidth(rows) } : [];
  });
  const [best] = trials.toSorted((a, b) => compareCandidates(a.header, b.header));
  if (best === undefined || !lacksHeadings(best.rows, best.header, chosen)) return best?.delimiter ?? ",";
  // Of equals, the comma is the likeliest to be a part of a message.
  const splitting = trials.filter(({ width }) => width > 1).reverse();
  return splitting.sort((a, b) => b.share - a.share)[0]?.delimiter ?? best.delimiter;
}

export async function readCsv(document: Document, choices: Choices): Promise<Draft | undefined> {
  const chosen = parseChoices(choices.columns);
  const delimiter = findDelimiter(document, chosen);
  if (delimiter === "|" && MARKDOWN_RULE.test(document.text)) {
    return (await import("../markdown/entries.js")).readMarkdown(document, choices);
  }
  const { rows, broken } = readRows(document, delimiter);
  if (broken !== undefined) {
    const remedy = 'close it, and write a quote within quotes as ""';
    document.error("syntax", broken, "a quote in this row is not closed where its cell ends", remedy);
    return undefined;
  }
  const table = tableIn(rows, chosen, false);
  if (table === undefined) {
    document.error("nothing-to-import", FILE_START, "the file is empty");
    return undefined;
  }
  const overflowRemedy = "put quotes around a text that holds the separator, or add a heading";
  return readTables(document, [{ ...table, overflowRemedy }], choices);
}
