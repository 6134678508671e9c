// Expected descriptions, from the schema's table of categories and from the catalog. No runtime has a say in them.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Domain, Entry } from "../catalog/model.js";
import { packagePath } from "../codegen/package-path.js";
import { recordsOf } from "./record.js";

type Members = Record<string, unknown>;

const categories: Record<string, { status: number; code: string; message: string; retryable: boolean }> = parse(
  readFileSync(packagePath("schema/categories.yaml"), "utf8"),
).categories;

/** What a description is for: input to a testee, the report of a restored error, or output for an audience. */
export type Use = "given" | "restored" | "relayed" | "raised" | "public";

/** Fills a description in from its `is`: a category, or `domain/CODE`. Stated members win. */
export type Completer = (description: Members, use: Use) => Members;

export function completerFor(domains: readonly Domain[]): Completer {
  const entries = new Map(domains.flatMap((domain) => domain.entries).map((entry) => [identityOf(entry), entry]));
  const complete: Completer = ({ is, ...stated }, use) => {
    const entry = entries.get(String(is));
    const defaults = is === undefined ? {} : entry ? entryMembers(entry, use) : categoryDefaults(String(is));
    const members: Members = { ...defaults, ...stated };
    const causes = Array.isArray(stated.causes) ? recordsOf(stated.causes) : [];
    if (is !== undefined && causes.length > 0) members.causes = causes.map((cause) => complete(cause, use));
    switch (use) {
      case "given":
        return given(members, is !== undefined);
      case "restored":
        return { class: is, remote: true, type: "$any", ...members };
      // The general rules cover `cause`.
      case "raised":
        return { type: entry?.name ?? "$any", cause: "$any", ...members };
      case "relayed":
        return { cause: "$any", ...members };
      case "public":
        return members;
    }
  };
  return complete;
}

export function identityOf(entry: Entry): string {
  return `${entry.domain}/${entry.code}`;
}

function given(members: Members, withCause: boolean): Members {
  const cause = withCause ? recordsOf(members.causes)[0]?.message : undefined;
  const all = Object.entries({ cause, ...members });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined && value !== "$absent"));
}

export function categoryDefaults(category: string) {
  const defaults = categories[category];
  if (!defaults) throw new Error(`"${category}" is neither a category nor a declared error`);
  const { status, code, message, retryable } = defaults;
  return { category, status, code, message, retryable };
}

function entryMembers(entry: Entry, use: Use): Members {
  const { category, status, domain, code, message, retryable, hint } = entry;
  const open = { category, status, domain, code, message, retryable };
  const advice = { hint, help_url: entry.helpUrl, retry_after_ms: entry.retryAfterMs };
  if (use === "public") return { ...open, ...advice };
  const visibility = entry.visibility === "internal" ? "internal" : undefined;
  return { ...open, ...advice, severity: entry.severity, visibility };
}
