import type { Domain, Entry } from "../../../catalog/model.js";
import { count } from "../../../catalog/text/printable.js";
import { compareText } from "../../../catalog/text/words.js";
import { typesReached } from "../../../catalog/type-walk.js";
import { entryFacts, typeFacts } from "../reference/facts.js";
import { anchors } from "./anchors.js";

/** What entry.html.hbs is given. An entry shows the types that it uses, so that a reader need not leave it. */
export function entryView(entry: Entry, domain: Domain, ids: readonly string[]) {
  return {
    ...entryFacts(entry, domain),
    locale: domain.locale,
    ids,
    link: ids[0],
    side: entry.status < 500 ? "client" : "server",
    types: typesReached(entry.details).map(typeFacts),
  };
}

function tally(values: readonly string[]) {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => compareText(a, b)).map(([value, amount]) => ({ value, amount }));
}

/** What page.html.hbs is given. `home` is the address of the page of all domains, where this is another. */
export function pageView(domains: readonly Domain[], home: string | undefined) {
  const entries = domains.flatMap((domain) => domain.entries);
  const { of, shared } = anchors(domains);
  const filters = [
    { key: "domain", label: "Domain", options: tally(entries.map(({ domain }) => domain)) },
    { key: "category", label: "Category", options: tally(entries.map(({ category }) => category)) },
  ];
  return {
    title: domains.length === 1 ? `Error reference: ${domains[0]?.name}` : "Error reference",
    home,
    amount: entries.length,
    total: count(entries.length, "error"),
    filters: filters.filter(({ options }) => options.length > 1),
    shared,
    domains: domains.map((domain) => ({
      name: domain.name,
      description: domain.description,
      sets: domain.sets,
      entries: domain.entries.map((entry) => entryView(entry, domain, of(entry))),
    })),
  };
}
