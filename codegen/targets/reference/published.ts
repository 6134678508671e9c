import type { Domain } from "../../../catalog/model.js";
import { compareText } from "../../../catalog/text/words.js";

/**
 * What a document may show: the public errors, in the order of their codes, without what is meant for operators. A
 * domain that has no public error is left out too, since the public never sees its name.
 */
export function published(domains: readonly Domain[]): Domain[] {
  return domains
    .map((domain) => ({
      ...domain,
      entries: domain.entries
        .filter(({ visibility }) => visibility === "public")
        .map((entry) => ({ ...entry, context: [], severity: undefined }))
        .sort((a, b) => compareText(a.code, b.code)),
    }))
    .filter(({ entries }) => entries.length > 0);
}
