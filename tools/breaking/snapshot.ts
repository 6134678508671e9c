import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Finding } from "../../catalog/finding.js";
import { displayPath, readSource, type Source } from "../../catalog/reader/source.js";
import { readConfig } from "../../codegen/project/config.js";
import { findCatalogs } from "../../codegen/project/find-catalogs.js";
import { type Commit, listFiles, readFiles } from "./git.js";

/**
 * A commit's YAML and JSON files in a temporary folder, so that globs and decoding are just those of a working tree.
 * A file is empty until it is read. Every path that goes in or out is that of the working tree.
 */
export class Snapshot {
  /** Every file that may be a catalog or a config. */
  readonly files: ReadonlySet<string>;
  readonly #commit: Commit;
  readonly #label: (path: string) => string;
  readonly #folder: string;
  #laidOut = false;

  constructor(commit: Commit, ref: string, cwd: string) {
    this.#commit = commit;
    this.#label = (path) => `${ref}:${displayPath(path, cwd)}`;
    const names = listFiles(commit).filter((name) => /^[^\n]*\.(?:ya?ml|json)$/i.test(name));
    const inside = names.filter((name) => !name.split(/[/\\]/).includes(".."));
    this.files = new Set(inside.map((name) => resolve(commit.root, name)));
    this.#folder = mkdtempSync(join(tmpdir(), "errwire-ref-"));
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** The files that the patterns, which start at `base`, matched at the commit. */
  find(patterns: readonly string[], base: string): string[] {
    this.#layOut();
    const absolute = (pattern: string) => pattern.replace(this.#commit.root + sep, () => this.#folder + sep);
    return this.#known(findCatalogs(patterns.map(absolute), this.#copyOf(base)).paths);
  }

  /** The catalogs that a config listed at the commit. */
  catalogsOf(config: string, findings: Finding[]): string[] {
    this.#layOut();
    const met: Finding[] = [];
    this.#fill([config], findings);
    const catalogs = this.#known(readConfig(this.#copyOf(config), this.#folder, met).catalogs);
    for (const finding of met.map((each) => this.#relabel(each, config))) {
      // A catalog of an installed package or of a submodule is in no commit of this repository.
      if (finding.rule === "no-catalog") {
        findings.push({ ...finding, severity: "warning", remedy: "git holds none there, so it is not compared" });
      } else if (catalogs.length === 0 && finding.severity === "error") findings.push(finding);
    }
    return catalogs;
  }

  read(paths: readonly string[], findings: Finding[]): { path: string; source: Source }[] {
    this.#layOut();
    return this.#fill(paths, findings).flatMap((path) => {
      const met: Finding[] = [];
      const source = readSource(this.#copyOf(path), this.#folder, met);
      findings.push(...met.filter(({ severity }) => severity === "error").map((each) => this.#relabel(each, path)));
      return source ? { path, source: { file: this.#label(path), text: source.text } } : [];
    });
  }

  #layOut(): void {
    if (this.#laidOut) return;
    this.#laidOut = true;
    for (const copy of [...this.files].map((path) => this.#copyOf(path))) {
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, "");
    }
  }

  #fill(paths: readonly string[], findings: Finding[]): string[] {
    const names = paths.map((path) => relative(this.#commit.root, path).replaceAll(sep, "/"));
    const contents = readFiles(this.#commit, names);
    return paths.filter((path, index) => {
      const bytes = contents[index];
      const message = `${this.#label(path)} cannot be read: the commit does not hold the file that it stands for`;
      if (bytes === undefined) findings.push({ severity: "error", rule: "unreadable-file", message });
      else writeFileSync(this.#copyOf(path), bytes);
      return bytes !== undefined;
    });
  }

  #copyOf(path: string): string {
    return join(this.#folder, relative(this.#commit.root, path));
  }

  #known(copies: readonly string[]): string[] {
    const paths = copies.map((copy) => join(this.#commit.root, relative(this.#folder, copy)));
    return paths.filter((path) => this.files.has(path));
  }

  #relabel(finding: Finding, path: string): Finding {
    const file = this.#label(path);
    if (finding.place === undefined) return { ...finding, message: `in ${file}: ${finding.message}` };
    return { ...finding, place: { ...finding.place, file }, related: finding.related && { ...finding.related, file } };
  }
}
