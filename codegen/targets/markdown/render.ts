import type { Domain, Entry } from "../../../catalog/model.js";
import { entryFacts, messageText, typeFacts } from "../reference/facts.js";
import { code, text } from "../reference/markdown-syntax.js";
import { proseMarkdown } from "../reference/prose.js";
import { published } from "../reference/published.js";
import type { GeneratedFile } from "../target.js";
import { template } from "../template.js";
import errors from "./errors.md.hbs";
import fields from "./fields.md.hbs";

/**
 * GitHub finds only lower-case anchors, by a fragment in any case. Other renderers need the code as it is typed, which
 * is how a `help_url` ends. Codes that differ only in case are linked to by their class.
 */
function anchorsOf({ code, aliases, name }: Entry, hasTwin: boolean): string[] {
  const spellings = [code, ...aliases].flatMap((each) => [each.toLowerCase(), each]);
  return [...new Set([...(hasTwin ? [`class-${name.toLowerCase()}`] : []), ...spellings])];
}

function entryView(entry: Entry, domain: Domain, hasTwin: boolean) {
  const anchors = anchorsOf(entry, hasTwin);
  return { ...entryFacts(entry, domain), anchors, link: anchors[0] };
}

function fileView(domain: Domain) {
  const seen = new Set<string>();
  const twins = new Set<string>();
  for (const each of domain.entries.flatMap((entry) => [entry.code, ...entry.aliases])) {
    (seen.has(each.toLowerCase()) ? twins : seen).add(each.toLowerCase());
  }
  const entries = domain.entries.map((entry) => entryView(entry, domain, twins.has(entry.code.toLowerCase())));
  return {
    ...domain,
    entries,
    types: domain.types.map(typeFacts),
    sets: domain.sets.map((set) => ({ ...set, entries: entries.filter(({ sets }) => sets.includes(set.name)) })),
  };
}

const helpers = {
  text,
  span: code,
  prose: proseMarkdown,
  template: (message: string) => text(messageText(message)),
  /** The anchor of a type or a set. No code holds a slash. */
  anchor: (name: string) => `/${name.toLowerCase()}`,
};

const renderFile = template<ReturnType<typeof fileView>>(errors, { ...helpers, fieldRows: template(fields, helpers) });

/** A file for each domain, so that `#CODE` has one meaning in it. */
export function render(domains: readonly Domain[]): GeneratedFile[] {
  return published(domains).map((domain) => ({ path: `${domain.name}.errors.md`, text: renderFile(fileView(domain)) }));
}
