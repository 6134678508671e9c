import { advise } from "./advice.js";
import { declarationClashes, domainClashes, entryClashes } from "./clashes.js";
import type { CatalogFile } from "./declarations.js";
import { type DomainPart, openCatalogFile, readDomainPart } from "./file.js";
import { type Finding, sortFindings } from "./finding.js";
import type { Domain } from "./model.js";
import type { Source } from "./reader/source.js";
import { readSets } from "./sets.js";
import { compareText } from "./text/words.js";
import { readTypes } from "./types.js";

export interface Compiled {
  /** Sorted by name. Where a finding is an error, they are incomplete, and nothing may be generated from them. */
  readonly domains: readonly Domain[];
  /** The name of the domain that each file declares. */
  readonly domainOfFile: ReadonlyMap<string, string>;
  readonly findings: readonly Finding[];
}

export interface CompileOptions {
  /** Allows the domain `errwire`, to generate the standard catalog into a runtime. */
  readonly standard?: boolean;
}

/** By content first, so that neither the order of the arguments nor moving a file changes the output. */
function compareParts(a: DomainPart, b: DomainPart): number {
  return (
    compareText(a.entries[0]?.code ?? "", b.entries[0]?.code ?? "") ||
    compareText(a.description ?? "", b.description ?? "") ||
    compareText(a.place.file, b.place.file)
  );
}

/** Reads the files of one domain. Gives nothing where they name none. */
function readDomain(files: readonly CatalogFile[], findings: Finding[]): Domain | undefined {
  const { types, scope } = readTypes(files);
  const parts = files.flatMap((file) => readDomainPart(file, scope) ?? []).sort(compareParts);
  // A file that holds only types or sets has no messages, so it need not state their language.
  const silent = new Set(
    files
      .filter(({ root }) => !root.members.has("errors") && !root.members.has("locale"))
      .map(({ document }) => document.file),
  );
  const speaking = parts.filter(({ place }) => !silent.has(place.file));
  const first = speaking[0] ?? parts[0];
  if (first === undefined) return undefined;
  for (const other of speaking.filter(({ locale }) => locale !== first.locale)) {
    findings.push({
      severity: "error",
      rule: "locale-clash",
      message: `the default language of ${first.name} is ${other.locale} here, and ${first.locale} in another file`,
      remedy: 'give each file of the domain the same "locale:"',
      place: other.place,
      related: first.place,
    });
  }
  const entries = parts.flatMap((part) => part.entries);
  const descriptions = new Set(parts.flatMap(({ description }) => description ?? []));
  return {
    ...first,
    description: [...descriptions].join("\n\n") || undefined,
    entries,
    types,
    sets: readSets(files, entries),
  };
}

/** Turns the texts of catalog files into checked domains, with everything that there is to say about them. */
export function compileCatalogs(sources: readonly Source[], options: CompileOptions = {}): Compiled {
  const findings: Finding[] = [];
  const domainOfFile = new Map<string, string>();
  const groups = new Map<string | CatalogFile, CatalogFile[]>();
  for (const source of sources.toSorted((a, b) => compareText(a.file, b.file))) {
    const file = openCatalogFile(source, findings);
    if (file === undefined) continue;
    const name = file.root.get("domain")?.text;
    if (name !== undefined) domainOfFile.set(source.file, name);
    // A file without a domain is still read, by itself, so that one run finds all that is wrong with it.
    const group = groups.get(name ?? file) ?? [];
    groups.set(name ?? file, group);
    group.push(file);
  }
  const domains = [...groups.values()]
    .flatMap((files) => readDomain(files, findings) ?? [])
    .sort((a, b) => compareText(a.name, b.name));
  return {
    domains,
    domainOfFile,
    findings: sortFindings([
      ...findings,
      ...domainClashes(domains, options.standard ?? false),
      ...domains.flatMap(entryClashes),
      ...domains.flatMap(declarationClashes),
      ...domains.flatMap(advise),
    ]),
  };
}
