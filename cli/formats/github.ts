import { type Finding, formatPlace } from "../../catalog/finding.js";
import { printable } from "../../catalog/text/printable.js";
import type { Report } from "../report.js";

function data(text: string): string {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}

function annotation({ severity, rule, message, remedy, place, related }: Finding): string {
  const where = place
    ? `file=${property(place.file)},line=${place.line},col=${place.column},endColumn=${place.column + place.length},`
    : "";
  const lines = [message, remedy, related && `see also ${formatPlace(related)}`].filter(Boolean);
  return `::${severity} ${where}title=${property(rule)}::${data(lines.join("\n"))}`;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function github({ command, findings, summary }: Report): string {
  // The prefix keeps a summary that starts with "::" from being a workflow command.
  const last = printable(summary).replace(/^/gm, `errwire ${command}: `);
  return `${[...findings.map(annotation), last].join("\n")}\n`;
}
