import type { Finding } from "../../catalog/finding.js";
import { count } from "../../catalog/text/printable.js";

/** What holds for most entries of a file. One warning for each would hide those that need a decision. */
const ROUTINE = new Set([
  "category-from-status",
  "category-guessed",
  "detail-from-placeholder",
  "message-from-docs",
  "no-message",
  "placeholder-renamed",
  "printf-kept",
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

/** `lines 3-5`, with the file's name where it is not that of the first warning. */
function linesOf(others: readonly Finding[], home: string | undefined): string {
  const byFile = new Map<string, Set<number>>();
  for (const { place } of others) {
    if (place !== undefined) byFile.set(place.file, (byFile.get(place.file) ?? new Set<number>()).add(place.line));
  }
  return [...byFile]
    .map(([file, lines]) => `${file === home ? "" : `${file}, `}line${lines.size > 1 ? "s" : ""} ${ranges([...lines])}`)
    .join("; ");
}

/**
 * Keeps the first of the warnings that say the same or have one routine rule. It then names the lines of the others.
 * Takes them in order.
 */
export function sumUp(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string, { first: Finding; others: Finding[] }>();
  for (const finding of findings) {
    const key = ROUTINE.has(finding.rule) ? finding.rule : `${finding.rule} ${finding.message}`;
    const group = groups.get(key);
    if (group === undefined) groups.set(key, { first: finding, others: [] });
    else group.others.push(finding);
  }
  return [...groups.values()].map(({ first, others }) => {
    if (others.length === 0) return first;
    const likewise = `likewise in ${count(others.length, "more place")}: ${linesOf(others, first.place?.file)}`;
    return { ...first, message: `${first.message}\n${likewise}` };
  });
}
