import { type Finding, formatPlace } from "../../catalog/finding.js";
import type { Place } from "../../catalog/model.js";
import { printable } from "../../catalog/text/printable.js";
import { width } from "../../catalog/text/width.js";
import type { Report } from "./report.js";

const STYLES = { error: "1;31", warning: "1;33", place: "1", gutter: "2", related: "36" };
const MAX_BEFORE = 80;
const MAX_LINE = 160;

type Paint = (style: keyof typeof STYLES, text: string) => string;

function shown(source: string): string {
  return printable(source).replaceAll("\t", " ");
}

function excerpt(place: Place, line: string, note: string, style: keyof typeof STYLES, paint: Paint): string[] {
  // Minified JSON is one line of any length.
  const start = place.column - 1;
  const from = start > MAX_BEFORE ? start - MAX_BEFORE / 2 : 0;
  const to = from + MAX_LINE;
  const lead = from > 0 ? "..." : "";
  const indent = " ".repeat(width(lead + shown(line.slice(from, start))));
  const carets = "^".repeat(Math.max(1, width(shown(line.slice(start, Math.min(to, start + place.length))))));
  const gutter = `  ${" ".repeat(String(place.line).length)} |`;
  return [
    `${paint("gutter", `  ${place.line} |`)} ${lead}${shown(line.slice(from, to))}${line.length > to ? "..." : ""}`,
    `${paint("gutter", gutter)} ${indent}${paint(style, `${carets} ${printable(note)}`.trimEnd())}`,
  ];
}

export function describeFinding(finding: Finding, paint: Paint = (_, plain) => plain): string {
  const { severity, rule, message, remedy, place, related } = finding;
  const where = place === undefined ? "" : `${paint("place", printable(formatPlace(place)))}: `;
  const lines = [`${where}${paint(severity, `${severity} ${rule}`)}: ${printable(message).replaceAll("\n", "\n  ")}`];
  if (place?.lineText !== undefined) lines.push(...excerpt(place, place.lineText, remedy ?? "", severity, paint));
  else if (remedy !== undefined) lines.push(`  ${printable(remedy).replaceAll("\n", "\n  ")}`);
  if (related !== undefined) {
    lines.push(`  see also ${printable(formatPlace(related))}`);
    if (related.lineText !== undefined) lines.push(...excerpt(related, related.lineText, "", "related", paint));
  }
  return lines.join("\n");
}

export function text(report: Report, colour: boolean): string {
  const paint: Paint = (style, plain) => (colour ? `\u001b[${STYLES[style]}m${plain}\u001b[0m` : plain);
  const findings = report.findings.map((finding) => describeFinding(finding, paint));
  return `${[...findings, printable(report.summary)].join("\n\n")}\n`;
}
