import type { Domain, Entry } from "../../../catalog/model.js";
import { count } from "../../../catalog/text/printable.js";
import { compareText } from "../../../catalog/text/words.js";
import { exampleBody, fieldFacts, retryAdvice } from "../reference/facts.js";
import { snippets } from "../reference/snippets.js";
import { anchors } from "./anchors.js";

/** What entry.html.hbs is given. */
export function entryView(entry: Entry, locale: string, ids: readonly string[]) {
  return {
    ...entry,
    locale,
    ids,
    link: ids[0],
    side: entry.status < 500 ? "client" : "server",
    retry: retryAdvice(entry),
    fields: entry.details.map(fieldFacts),
    translations: [...entry.translations].map(([tag, message]) => ({ tag, message })),
    example: exampleBody(entry),
    snippets: snippets(entry),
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
    domains: domains.map(({ name, description, locale, entries: own }) => ({
      name,
      description,
      entries: own.map((entry) => entryView(entry, locale, of(entry))),
    })),
  };
}
