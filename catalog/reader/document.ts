import type { Finding } from "../finding.js";
import type { Place } from "../model.js";
import type { Span } from "./node.js";
import type { Source } from "./source.js";

/** A file that is being read: it turns offsets into places, and gathers findings. */
export class Document {
  readonly file: string;
  /** With line feeds only. */
  readonly text: string;
  readonly #findings: Finding[];
  readonly #lineStarts = [0];

  constructor(source: Source, findings: Finding[]) {
    this.file = source.file;
    this.text = source.text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    this.#findings = findings;
    for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) {
      this.#lineStarts.push(at + 1);
    }
  }

  /** The part of the span that is on its first line. */
  place({ start, end }: Span): Place & { readonly lineText: string } {
    let low = 0;
    for (let high = this.#lineStarts.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if ((this.#lineStarts[middle] ?? 0) <= start) low = middle;
      else high = middle;
    }
    const lineStart = this.#lineStarts[low] ?? 0;
    const lineEnd = (this.#lineStarts[low + 1] ?? this.text.length + 1) - 1;
    return {
      file: this.file,
      line: low + 1,
      column: start - lineStart + 1,
      length: Math.max(1, Math.min(end, lineEnd) - start),
      lineText: this.text.slice(lineStart, lineEnd),
    };
  }

  /** Narrows a span to a piece of its text. Where escapes or folding hide the piece, the span stays whole. */
  within(span: Span, piece: string, from = 0): Span {
    const at = this.text.slice(span.start, span.end).indexOf(piece, from);
    return at === -1 ? span : { start: span.start + at, end: span.start + at + piece.length };
  }

  report(finding: Finding): void {
    this.#findings.push(finding);
  }

  error(rule: string, span: Span, message: string, remedy?: string, related?: Span): void {
    const place = this.place(span);
    this.#findings.push({ severity: "error", rule, message, remedy, place, related: related && this.place(related) });
  }

  warn(rule: string, span: Span, message: string, remedy: string): void {
    this.#findings.push({ severity: "warning", rule, message, remedy, place: this.place(span) });
  }
}
