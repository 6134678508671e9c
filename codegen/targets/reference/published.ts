import type { Domain, Entry } from "../../../catalog/model.js";
import { compareText } from "../../../catalog/text/words.js";
import { typesUsed } from "../../../catalog/type-walk.js";

function publicPart(domain: Domain): Domain {
  const shown = new Map<Entry, Entry>(
    domain.entries
      .filter(({ visibility }) => visibility === "public")
      .map((entry) => [entry, { ...entry, context: [], severity: undefined }]),
  );
  const entries = [...shown.values()].sort((a, b) => compareText(a.code, b.code));
  const details = entries.flatMap((entry) => entry.details);
  return {
    ...domain,
    entries,
    types: typesUsed(domain, details).sort((a, b) => compareText(a.name, b.name)),
    sets: domain.sets
      .map((set) => ({ ...set, entries: set.entries.flatMap((entry) => shown.get(entry) ?? []) }))
      .filter((set) => set.entries.length > 0),
  };
}

/**
 * What a document may show: the public errors in the order of their codes, without what is meant for operators, and the
 * types and sets that they use, by name. A domain that has no public error is left out too, since the public never sees
 * its name.
 */
export function published(domains: readonly Domain[]): Domain[] {
  return domains.map(publicPart).filter(({ entries }) => entries.length > 0);
}
