import type { Finding } from "../../catalog/finding.js";
import { count } from "../../catalog/text/printable.js";

/** What holds for most entries of a file. One warning for each would hide those that need a decision. */
const ROUTINE = new Set([
  "category-from-status",
  "category-guessed",
  "detail-from-placeholder",
  "message-from-docs",
  "no-message",
  "type-widened",
  "unknown-category",
  "unsafe-argument",
]);

/** `3-7, 9`. */
function ranges(lines: readonly number[]): string {
  const has = new Set(lines);
  const pieces = lines.map((line) => {
    if (!has.has(line - 1)) return `, ${line}`;
    return has.has(line + 1) ? "" : `-${line}`;
  });
  return pieces.join("").slice(2);
}

/** Keeps the first warning of each routine rule, which then names the lines of the others. Takes them in order. */
export function sumUp(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.flatMap((finding) => {
    if (!ROUTINE.has(finding.rule)) return finding;
    if (seen.has(finding.rule)) return [];
    seen.add(finding.rule);
    const others = findings.filter((other) => other.rule === finding.rule && other !== finding);
    const lines = [...new Set(others.flatMap(({ place }) => place?.line ?? []))];
    if (lines.length === 0) return finding;
    const likewise = `likewise in ${count(others.length, "more place")}: line${lines.length > 1 ? "s" : ""} ${ranges(lines)}`;
    return { ...finding, message: `${finding.message}\n${likewise}` };
  });
}
