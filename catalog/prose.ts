import type { Document } from "./reader/document.js";
import type { Value } from "./reader/value.js";

/** Reads text that is meant for people, and warns where YAML took its end for a comment. Empty text is absent. */
export function readProse(document: Document, value: Value | undefined): string | undefined {
  if (value?.node.kind === "scalar" && value.node.plain) {
    const { end } = value.node;
    const cut = /^([ \t]*)#(?:[^\s#]| [\d{]).*/.exec(document.text.slice(end, end + 200));
    if (cut !== null) {
      const span = { start: end + (cut[1]?.length ?? 0), end: end + cut[0].length };
      const message = "YAML reads # as the start of a comment, so the text ends before it";
      document.warn("text-cut-by-comment", span, message, "put the whole text in quotes");
    }
  }
  // A YAML block ends in a line feed that nobody means to send.
  const text = value?.text?.endsWith("\n") ? value.text.trimEnd() : value?.text;
  return text?.trim() ? text : undefined;
}
