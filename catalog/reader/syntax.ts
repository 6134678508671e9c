import type { YAMLError } from "yaml";
import type { Document } from "./document.js";
import type { Span } from "./node.js";

// After this many, further errors are mostly echoes of the first.
export const MAX_REPORTED = 20;

const PROSE =
  /^( *(?:message|description|hint|deprecated|[a-z]{2,3}(?:[-_]\w+)*): +)(?![|>]|\{ *["']?[\w-]+["']? *:)(\S.*)$/i;

/** What comes along when a catalog is pasted from a page or a chat, with its remedy. */
const PASTED: readonly [RegExp, string, string][] = [
  [/^\s*(?:```|~~~)/, "this is a Markdown code fence", "remove it, and the one at the end"],
  [/^\s*\/[/*]/, "neither YAML nor JSON has comments like this", "remove it, or use # in YAML"],
  [
    /^ *(?:[\w."-]+:)?[\u00a0\u2000-\u200b\u3000]/,
    "this line has a no-break or a wide space",
    "type a plain space in its place",
  ],
];

export const MAX_NESTING = 100;

export function reportTooDeep(document: Document, span: Span): void {
  document.error("too-deep", span, `the file nests deeper than the limit of ${MAX_NESTING} levels`);
}

/** Why YAML does not take a value as the text that it was meant to be. */
function whyNotText(value: string): string | undefined {
  const first = value.charAt(0);
  if (/^(?:"(?:[^"\\]|\\["\\nt])*"|'(?:[^']|'')*') *(?:#.*)?$/.test(value)) return undefined;
  if (/["'{[\]}*&!%@`,]/.test(first)) return `YAML gives a meaning to the ${first} at the start of this text`;
  if (/^[-?] /.test(value)) return `YAML gives a meaning to the ${first} at the start of this text`;
  return /:(?: |$)/.test(value) ? "YAML reads the colon in this text as the end of a key" : undefined;
}

/** Turns the parser's errors into findings, one a line, that name the cause as its author would see it. */
export function reportSyntax(document: Document, problems: readonly YAMLError[]): void {
  const lines = new Set<number>();
  const json = /^\s*\{/.test(document.text);
  for (const { code, message, pos } of problems.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const span = { start: pos[0], end: pos[1] };
    const { line, column, lineText } = document.place(span);
    if (lines.has(line)) continue;
    if (lines.add(line).size > MAX_REPORTED) return;
    const lineStart = span.start - column + 1;
    const [, key = "", value = ""] = (lineText.length < 10_000 && PROSE.exec(lineText.trimEnd())) || [];
    const reason = whyNotText(value);
    if (code === "RESOURCE_EXHAUSTION") {
      reportTooDeep(document, span);
      return;
    }
    if (!json && /^ *\t/.test(lineText)) {
      const tab = lineStart + lineText.indexOf("\t");
      document.error(
        "tab-indentation",
        { start: tab, end: tab + 1 },
        "YAML does not allow tabs as indentation",
        "indent with spaces, here and below",
      );
      return;
    }
    const pasted = PASTED.find(([pattern]) => pattern.test(lineText));
    if (pasted !== undefined) {
      document.error("syntax", span, pasted[1], pasted[2]);
      return;
    }
    if (reason !== undefined) {
      const text = { start: lineStart + key.length, end: lineStart + lineText.length };
      const example = value.length <= 80 ? `: '${value.replaceAll("'", "''")}'` : "";
      document.error("needs-quotes", text, reason, `put the text in quotes${example}`);
    } else if (code === "BLOCK_AS_IMPLICIT_KEY" || code === "MULTILINE_IMPLICIT_KEY" || code === "BAD_INDENT") {
      const remedy =
        "check the indentation of this line and the next, that brackets are closed, and that each key ends in a colon and a space";
      document.error("syntax", span, `this is not valid ${json ? "JSON" : "YAML"}: ${message}`, remedy);
      return;
    } else {
      document.error("syntax", span, `this is not valid ${json ? "JSON" : "YAML"}: ${message}`);
    }
  }
}
