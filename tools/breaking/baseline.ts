import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { compileCatalogs } from "../../catalog/compile.js";
import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";
import { readSource, type Source } from "../../catalog/reader/source.js";
import { quote } from "../../catalog/text/printable.js";
import { UsageError } from "../../catalog/usage-error.js";
import { CATALOG_GLOB, findCatalogs } from "../../codegen/project/find-catalogs.js";
import { findCommit } from "./git.js";
import { Snapshot } from "./snapshot.js";

/** What is compared, as it is today. Paths are absolute. */
export interface Present {
  readonly cwd: string;
  /** The catalogs as they were named on the command line. */
  readonly patterns: readonly string[];
  readonly config: string | undefined;
  readonly files: readonly string[];
  readonly domains: readonly Domain[];
}

export interface Baseline {
  /** What the report calls it. */
  readonly name: string;
  readonly domains: readonly Domain[];
  readonly findings: readonly Finding[];
}

function isConfig(path: string): boolean {
  return /^errwire\.ya?ml$/.test(basename(path));
}

/** Those of the old files that declare one of today's domains. */
function ofPresentDomains(snapshot: Snapshot, paths: readonly string[], { domains }: Present): string[] {
  const read = snapshot.read(paths, []);
  const { domainOfFile } = compileCatalogs(read.map(({ source }) => source));
  const names = new Set(domains.map(({ name }) => name));
  return read.filter(({ source }) => names.has(domainOfFile.get(source.file) ?? "")).map(({ path }) => path);
}

/** The config that this project had at the commit: the same file, or else one that has been moved or deleted since. */
function oldConfig(snapshot: Snapshot, present: Present): string | undefined {
  if (present.config !== undefined && snapshot.files.has(present.config)) return present.config;
  const gone = [...snapshot.files].filter((path) => isConfig(path) && !existsSync(path));
  const here = join(present.config === undefined ? present.cwd : dirname(present.config), sep);
  const above = gone.filter((path) => here.startsWith(join(dirname(path), sep))).sort((a, b) => b.length - a.length);
  return above[0] ?? gone.find((path) => ofPresentDomains(snapshot, snapshot.catalogsOf(path, []), present).length > 0);
}

function oldCatalogs(snapshot: Snapshot, present: Present, findings: Finding[]): string[] {
  const { cwd, patterns, files } = present;
  const config = oldConfig(snapshot, present);
  if (config !== undefined && patterns.length === 0) return snapshot.catalogsOf(config, findings);
  const direct = snapshot.find(patterns.length > 0 ? patterns : [CATALOG_GLOB], cwd);
  // A file that is still there, and is not compared today, was left out on purpose.
  const isRelevant = (path: string) => !direct.includes(path) && (files.includes(path) || !existsSync(path));
  const listed = config === undefined ? [] : snapshot.catalogsOf(config, []);
  const loose = [...snapshot.files].filter((path) => /\.errors\.\w+$/.test(path) || files.includes(path));
  const others = (files.some((path) => listed.includes(path)) ? listed : [...new Set([...listed, ...loose])]).filter(
    isRelevant,
  );
  const moved = ofPresentDomains(snapshot, others, present);
  // A deleted copy of a file that is still there, such as a backup, is no part of the old version.
  const together = compileCatalogs(snapshot.read([...direct, ...moved], []).map(({ source }) => source));
  const doubled = together.findings.some(({ rule }) => rule === "duplicate-code");
  return [...direct, ...(doubled && direct.length > 0 ? moved.filter((path) => files.includes(path)) : moved)];
}

function compiled(name: string, sources: readonly Source[], met: readonly Finding[]): Baseline {
  const { domains, findings } = compileCatalogs(sources);
  // Nobody can act on advice about an old version.
  return { name, domains, findings: [...met, ...findings.filter(({ severity }) => severity === "error")] };
}

/** Reads the old version. A file wins over a ref of the same name, and a ref over a folder. */
export function loadBaseline(against: string, present: Present): Baseline {
  const { cwd } = present;
  if (against.trim() === "") throw new UsageError("--against needs a catalog or a git ref");
  const path = resolve(cwd, against);
  const isFile = existsSync(path) && !statSync(path).isDirectory();
  const commit = isFile ? "" : findCommit(against, cwd);
  const findings: Finding[] = [];
  if (typeof commit === "string") {
    const { paths } = findCatalogs([against], cwd);
    if (paths.length === 0) throw new UsageError(`${quote(against)} is no catalog, and ${commit}`);
    const sources = paths.flatMap((file) => readSource(file, cwd, findings) ?? []);
    return compiled(against, sources, findings);
  }
  const snapshot = new Snapshot(commit, against, cwd);
  try {
    const sources = snapshot.read(oldCatalogs(snapshot, present, findings), findings).map(({ source }) => source);
    return compiled(`${against} (${commit.id.slice(0, 7)})`, sources, findings);
  } finally {
    snapshot.remove();
  }
}
