import { advise } from "./advice.js";
import { domainClashes, entryClashes } from "./clashes.js";
import { readCatalogFile } from "./file.js";
import { type Finding, sortFindings } from "./finding.js";
import type { Domain } from "./model.js";
import type { Source } from "./reader/source.js";
import { compareText } from "./text/words.js";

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
function compareParts(a: Domain, b: Domain): number {
  return (
    compareText(a.name, b.name) ||
    compareText(a.entries[0]?.code ?? "", b.entries[0]?.code ?? "") ||
    compareText(a.description ?? "", b.description ?? "") ||
    compareText(a.place.file, b.place.file)
  );
}

function merge(first: Domain, others: readonly Domain[], findings: Finding[]): Domain {
  for (const other of others.filter(({ locale }) => locale !== first.locale)) {
    findings.push({
      severity: "error",
      rule: "locale-clash",
      message: `the default language of ${first.name} is ${other.locale} here, and ${first.locale} in another file`,
      remedy: 'give each file of the domain the same "locale:"',
      place: other.place,
      related: first.place,
    });
  }
  const parts = [first, ...others];
  const descriptions = new Set(parts.flatMap(({ description }) => description ?? []));
  return {
    ...first,
    description: [...descriptions].join("\n\n") || undefined,
    entries: parts.flatMap(({ entries }) => entries),
  };
}

/** Turns the texts of catalog files into checked domains, with everything that there is to say about them. */
export function compileCatalogs(sources: readonly Source[], options: CompileOptions = {}): Compiled {
  const findings: Finding[] = [];
  const parts = sources.flatMap((source) => readCatalogFile(source, findings) ?? []).sort(compareParts);
  const groups = new Map<string, { first: Domain; others: Domain[] }>();
  for (const part of parts) {
    const group = groups.get(part.name);
    if (group === undefined) groups.set(part.name, { first: part, others: [] });
    else group.others.push(part);
  }
  const domains = [...groups.values()].map(({ first, others }) => merge(first, others, findings));
  return {
    domains,
    domainOfFile: new Map(parts.map(({ place, name }) => [place.file, name])),
    findings: sortFindings([
      ...findings,
      ...domainClashes(domains, options.standard ?? false),
      ...domains.flatMap(entryClashes),
      ...domains.flatMap(advise),
    ]),
  };
}
