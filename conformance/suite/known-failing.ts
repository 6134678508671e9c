import type { Finding } from "../../catalog/finding.js";
import type { Place } from "../../catalog/model.js";

/** The names of the cases that are expected to fail, and where each is listed. */
export type KnownFailing = ReadonlyMap<string, Place>;

/** A list holds one case's name a line. Empty lines, and lines that start with `#`, are skipped. */
export function parseKnownFailing(text: string, file: string): KnownFailing {
  const listed = new Map<string, Place>();
  for (const [at, lineText] of text.split(/\r\n|\r|\n/).entries()) {
    const name = lineText.trim();
    if (name === "" || name.startsWith("#")) continue;
    listed.set(name, { file, line: at + 1, column: lineText.indexOf(name) + 1, length: name.length, lineText });
  }
  return listed;
}

export function unknownNames(listed: KnownFailing, names: ReadonlySet<string>): Finding[] {
  return [...listed]
    .filter(([name]) => !names.has(name))
    .map(([name, place]) => ({
      severity: "error",
      rule: "unknown-case",
      message: `the suite has no case "${name}"`,
      remedy: "write the name as a failure prints it",
      place,
    }));
}
