import type { Domain, Entry } from "../../../catalog/model.js";

const codesOf = ({ code, aliases }: Entry) => [code, ...aliases];

/**
 * The fragments of one page. `#domain/CODE` always leads to the error. `#CODE`, which ends a `help_url`, leads to the
 * error too, or to a choice where several domains of the page have that code. An alias counts as a code. The page's
 * own IDs start or end with a slash, which no code holds.
 */
export function anchors(domains: readonly Domain[]) {
  const owners = new Map<string, Entry[]>();
  for (const entry of domains.flatMap(({ entries }) => entries)) {
    for (const code of codesOf(entry)) owners.set(code, [...(owners.get(code) ?? []), entry]);
  }
  const isUnique = (code: string) => owners.get(code)?.length === 1;
  return {
    /** The first is the one to link to. */
    of: (entry: Entry) =>
      codesOf(entry).flatMap((code) => [...(isUnique(code) ? [code] : []), `${entry.domain}/${code}`]),
    shared: [...owners].filter(([code]) => !isUnique(code)).map(([code, entries]) => ({ code, entries })),
  };
}
