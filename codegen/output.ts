import { dirname } from "node:path";
import type { Finding } from "../catalog/finding.js";
import { displayPath } from "../catalog/reader/source.js";
import { systemCode, systemReason } from "../catalog/system-error.js";
import { type Change, compare, type Output } from "./output/compare.js";
import { removeIfEmpty, replaceFiles, sweepDrafts } from "./output/replace.js";

export type { Output };

export interface Written {
  /** Paths as the user would type them. */
  readonly written: readonly string[];
  readonly unchanged: readonly string[];
  readonly removed: readonly string[];
  readonly findings: readonly Finding[];
}

const REGENERATE = 'run "errwire generate"';

function stale({ path, text, old }: Change, cwd: string): Finding {
  const file = displayPath(path, cwd);
  if (old === undefined)
    return { severity: "error", rule: "missing-file", message: `${file} is missing`, remedy: REGENERATE };
  const wanted = text.split("\n");
  const lines = old.split("\n");
  const differs = lines.findIndex((line, index) => line !== wanted[index]);
  const index = differs === -1 ? lines.length - 1 : differs;
  const lineText = lines[index] ?? "";
  return {
    severity: "error",
    rule: "stale-file",
    message: `${file} is not what the catalogs generate`,
    remedy: REGENERATE,
    place: { file, line: index + 1, column: 1, length: Math.max(1, lineText.length), lineText },
  };
}

function stranger(path: string, cwd: string): Finding {
  return {
    severity: "warning",
    rule: "leftover-file",
    message: `${displayPath(path, cwd)} was generated, but not from these catalogs`,
    remedy: "delete it if its domain is gone, or else name its catalog too",
  };
}

/** Finds what `writeOutputs` would change, and changes nothing. A file that it would keep is a warning. */
export function staleFiles(outputs: readonly Output[], cwd: string = process.cwd()): Finding[] {
  const { changes, leftovers, strangers, findings } = compare(outputs, cwd);
  return [
    ...findings,
    ...changes.map((change) => stale(change, cwd)),
    ...leftovers.map(
      (path): Finding => ({ ...stranger(path, cwd), severity: "error", remedy: `${REGENERATE}, which deletes it` }),
    ),
    ...strangers.map((path) => stranger(path, cwd)),
  ];
}

/** Brings the folders up to date. Touches no file that is up to date, and none at all if one is in the way. */
export function writeOutputs(outputs: readonly Output[], cwd: string = process.cwd()): Written {
  const { changes, unchanged, leftovers, strangers, findings } = compare(outputs, cwd);
  const nothing = { written: [], unchanged: [], removed: [] };
  if (findings.length > 0) return { ...nothing, findings };
  const failure = replaceFiles(changes, leftovers);
  if (failure !== undefined) {
    const blocked = ["EEXIST", "ENOTDIR"].includes(systemCode(failure.error) ?? "");
    const reason = blocked ? "a file stands where its folder belongs" : systemReason(failure.error);
    const message = `${displayPath(failure.path, cwd)} cannot be written: ${reason}`;
    return { ...nothing, findings: [{ severity: "error", rule: "unwritable-file", message }] };
  }
  const written = changes.map(({ path }) => path);
  for (const folder of new Set([...written, ...unchanged].map((path) => dirname(path)))) sweepDrafts(folder);
  for (const folder of leftovers.map((path) => dirname(path))) {
    if (!outputs.some((output) => output.folder === folder)) removeIfEmpty(folder);
  }
  const shown = (paths: readonly string[]) => paths.map((path) => displayPath(path, cwd));
  return {
    written: shown(written),
    unchanged: shown(unchanged),
    removed: shown(leftovers),
    findings: strangers.map((path) => stranger(path, cwd)),
  };
}
