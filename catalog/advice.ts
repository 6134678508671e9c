import type { Finding } from "./finding.js";
import type { Domain, Entry } from "./model.js";
import { count } from "./text/printable.js";
import { words } from "./text/words.js";

/** One warning for any number of entries, so that a large catalog's errors stay in sight. */
function sumUp(rule: string, first: Entry, total: number, problem: string, remedy: string): Finding {
  const others = total > 1 ? ` (and likewise ${count(total - 1, "other code")} of ${first.domain})` : "";
  return { severity: "warning", rule, message: `${first.code} ${problem}${others}`, remedy, place: first.place };
}

/** Google's AIP-193, which gRPC tooling expects of a reason. */
function codeStyle({ entries }: Domain): Finding[] {
  const odd = entries.filter(({ code }) => !/^[A-Z][A-Z0-9_]{0,61}[A-Z0-9]$/.test(code));
  const [first] = odd;
  if (first === undefined) return [];
  const usual = words(first.code).join("_").toUpperCase();
  const remedy = `unless clients already rely on it, ${/^[A-Z].{1,62}$/.test(usual) ? `write ${usual}` : "rename it"}`;
  return [sumUp("code-style", first, odd.length, "is not UPPER_SNAKE_CASE of 2 to 63 characters", remedy)];
}

function missingTranslations({ entries, locale }: Domain): Finding[] {
  // The public never sees the message of an internal error.
  const shown = entries.filter(({ visibility }) => visibility === "public");
  const tags = new Set(shown.flatMap(({ translations }) => [...translations.keys()]));
  return [...tags].sort().flatMap((tag) => {
    // A regional text only overrides: de-AT falls back to de.
    const fallbacks = tag.split("-").map((_, index, parts) => parts.slice(0, index + 1).join("-"));
    if (fallbacks.some((fallback) => fallback === locale || (fallback !== tag && tags.has(fallback)))) return [];
    const lacking = shown.filter(({ translations }) => !translations.has(tag));
    const [first] = lacking;
    return first
      ? sumUp("missing-translation", first, lacking.length, `has no message in ${tag}`, `add "${tag}:" to its message`)
      : [];
  });
}

/** Warnings about a domain that works as it is. */
export function advise(domain: Domain): Finding[] {
  return [...codeStyle(domain), ...missingTranslations(domain)];
}
