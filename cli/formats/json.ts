import type { Place } from "../../catalog/model.js";
import { printable } from "../../catalog/text/printable.js";
import type { Report } from "./report.js";

function position(place: Place | undefined): Place | undefined {
  return place && { file: place.file, line: place.line, column: place.column, length: place.length };
}

export function json({ command, findings, summary, passed = [] }: Report): string {
  const errors = findings.filter((finding) => finding.severity === "error").length;
  const document = {
    command,
    ok: errors === 0,
    summary,
    errors,
    warnings: findings.length - errors,
    findings: findings.map(({ severity, rule, message, remedy, place, related }) => ({
      severity,
      rule,
      message,
      remedy,
      place: position(place),
      related: position(related),
    })),
    passed,
  };
  // What printable spells out is a JSON escape too, so the values do not change.
  return `${printable(JSON.stringify(document, undefined, 2))}\n`;
}
