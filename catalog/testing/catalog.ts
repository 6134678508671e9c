import { readFileSync } from "node:fs";
import { compileCatalogs } from "../compile.js";
import type { Finding } from "../finding.js";

/** A catalog that uses records, enums, maps, sets, sensitive details and a translated hint. */
export const PAYMENTS = readFileSync(new URL("payments.errors.yaml", import.meta.url), "utf8");

/** A catalog of one error. */
export function smallCatalog(domain: string, code = "GONE_AWAY"): string {
  return `domain: ${domain}\nerrors:\n  ${code}:\n    category: NotFound\n    message: It is gone.\n`;
}

/** Compiles texts as a.yaml, b.yaml and so on. */
export function compile(...texts: string[]) {
  return compileCatalogs(texts.map((text, index) => ({ file: `${"abcdef"[index]}.yaml`, text })));
}

/** `3:5 rule`, for each finding. */
export function brief(findings: readonly Finding[]): string[] {
  return findings.map(({ place, rule }) => (place ? `${place.line}:${place.column} ${rule}` : rule));
}

/** Leaves out where things stand, to compare what they say. */
export function withoutPlaces(value: unknown): string {
  return JSON.stringify(value, (key, member) =>
    key === "place" ? undefined : member instanceof Map ? [...member] : member,
  );
}
