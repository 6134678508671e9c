import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";
import { displayPath } from "../../catalog/reader/source.js";
import { systemCode, systemReason } from "../../catalog/system-error.js";
import { decodeText } from "../../catalog/text/decode.js";
import type { Target } from "../targets/target.js";
import { hasMarker, isOfCopy } from "./marker.js";

/** What one target writes to one folder. */
export interface Output {
  readonly target: Target;
  /** Absolute. */
  readonly folder: string;
  readonly domains: readonly Domain[];
  /** Whether errwire.yaml names this folder, rather than `--out` or the default. */
  readonly configured?: boolean;
  /** Whether the folder's domains are known in full. Only then is another generated file in it deleted. */
  readonly complete?: boolean;
}

export interface Change {
  readonly path: string;
  readonly text: string;
  /** What is on the disk, with line feeds only. Absent where the file is missing. */
  readonly old: string | undefined;
}

/** How the disk differs from what the outputs render. Paths are absolute. */
export interface Comparison {
  readonly changes: Change[];
  readonly unchanged: string[];
  /** Generated files of domains that are gone. */
  readonly leftovers: string[];
  /** Generated files that may come from catalogs that this run was not given. */
  readonly strangers: string[];
  /** What stands in the way of writing. */
  readonly findings: Finding[];
}

/** Git and editors change line ends and encodings, and that makes no file stale. */
function readExisting(path: string): string | undefined {
  try {
    return (decodeText(readFileSync(path), path).text ?? "").replaceAll("\r\n", "\n");
  } catch (error) {
    if (systemCode(error) === "ENOENT" || systemCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

function isGeneratedBy({ isCopy = false }: Target, path: string): boolean {
  try {
    const text = readExisting(path) ?? "";
    return hasMarker(text) && isOfCopy(text) === isCopy;
  } catch {
    return false;
  }
}

function render(
  outputs: readonly Output[],
  refuse: (rule: string, path: string, problem: string, remedy: string) => void,
) {
  const files = new Map<string, string>();
  for (const { target, folder, domains } of outputs) {
    for (const file of target.render(domains)) {
      if (!hasMarker(file.text)) throw new Error(`The target ${target.name} leaves the marker out of ${file.path}`);
      const path = join(folder, file.path);
      if ((files.get(path) ?? file.text) !== file.text) {
        refuse(
          "output-clash",
          path,
          "would be written twice, with different text",
          "give each target a folder of its own",
        );
      }
      files.set(path, file.text);
    }
  }
  return files;
}

export function compare(outputs: readonly Output[], cwd: string): Comparison {
  const result: Comparison = { changes: [], unchanged: [], leftovers: [], strangers: [], findings: [] };
  const refuse = (rule: string, path: string, problem: string, remedy?: string) =>
    result.findings.push({ severity: "error", rule, message: `${displayPath(path, cwd)} ${problem}`, remedy });
  const files = render(outputs, refuse);
  for (const [path, text] of files) {
    try {
      const old = readExisting(path);
      if (old === text) result.unchanged.push(path);
      else if (old === undefined || hasMarker(old)) result.changes.push({ path, text, old });
      else
        refuse(
          "foreign-file",
          path,
          "is in the way, and errwire did not write it",
          "move it, or generate into another folder",
        );
    } catch (error) {
      refuse("unreadable-file", path, `cannot be read: ${systemReason(error)}`);
    }
  }
  const seen = new Set(files.keys());
  for (const { target, folder, complete } of outputs) {
    const found = globSync([...target.owns], { cwd: folder, expandDirectories: false, followSymbolicLinks: false });
    for (const path of found.sort().map((file) => resolve(folder, file))) {
      if (seen.has(path) || !isGeneratedBy(target, path)) continue;
      result[complete ? "leftovers" : "strangers"].push(path);
      seen.add(path);
    }
  }
  return result;
}
