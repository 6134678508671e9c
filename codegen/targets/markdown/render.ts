import type { Domain, Entry } from "../../../catalog/model.js";
import { exampleBody, fieldFacts, messageText, retryAdvice } from "../reference/facts.js";
import { code, text } from "../reference/markdown-syntax.js";
import { proseMarkdown } from "../reference/prose.js";
import { published } from "../reference/published.js";
import { snippets } from "../reference/snippets.js";
import type { GeneratedFile } from "../target.js";
import { template } from "../template.js";
import errors from "./errors.md.hbs";

/**
 * GitHub finds only lower-case anchors, by a fragment in any case. Other renderers need the code as it is typed, which
 * is how a `help_url` ends. Codes that differ only in case are linked to by their class.
 */
function anchorsOf({ code, aliases, name }: Entry, hasTwin: boolean): string[] {
  const spellings = [code, ...aliases].flatMap((each) => [each.toLowerCase(), each]);
  return [...new Set([...(hasTwin ? [`class-${name.toLowerCase()}`] : []), ...spellings])];
}

function entryView(entry: Entry, hasTwin: boolean) {
  const anchors = anchorsOf(entry, hasTwin);
  return {
    ...entry,
    anchors,
    link: anchors[0],
    retry: retryAdvice(entry),
    fields: entry.details.map(fieldFacts),
    translations: [...entry.translations].map(([tag, message]) => ({ tag, message })),
    example: exampleBody(entry),
    snippets: snippets(entry),
  };
}

function fileView(domain: Domain) {
  const seen = new Set<string>();
  const twins = new Set<string>();
  for (const each of domain.entries.flatMap((entry) => [entry.code, ...entry.aliases])) {
    (seen.has(each.toLowerCase()) ? twins : seen).add(each.toLowerCase());
  }
  return { ...domain, entries: domain.entries.map((entry) => entryView(entry, twins.has(entry.code.toLowerCase()))) };
}

const renderFile = template<ReturnType<typeof fileView>>(errors, {
  text,
  span: code,
  prose: proseMarkdown,
  template: (message: string) => text(messageText(message)),
});

/** A file for each domain, so that `#CODE` has one meaning in it. */
export function render(domains: readonly Domain[]): GeneratedFile[] {
  return published(domains).map((domain) => ({ path: `${domain.name}.errors.md`, text: renderFile(fileView(domain)) }));
}
