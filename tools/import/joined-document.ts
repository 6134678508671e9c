import type { Finding } from "../../catalog/finding.js";
import { Document } from "../../catalog/reader/document.js";
import type { Span } from "../../catalog/reader/node.js";

/** A line of some file or sheet. */
export interface Line {
  readonly file: string;
  readonly line: number;
  /** Without a line break. */
  readonly text: string;
}

/** Lines from several places as one text, so that a span is all that a finding needs to name its own. */
export class JoinedDocument extends Document {
  readonly #lines: readonly Line[];

  constructor(file: string, lines: readonly Line[], findings: Finding[]) {
    super({ file, text: lines.map(({ text }) => text).join("\n") }, findings);
    this.#lines = lines;
  }

  override place(span: Span): ReturnType<Document["place"]> {
    const place = super.place(span);
    const { file = place.file, line = place.line } = this.#lines[place.line - 1] ?? {};
    return { ...place, file, line };
  }
}
