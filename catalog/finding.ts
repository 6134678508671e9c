import type { Place } from "./model.js";
import { count } from "./text/printable.js";
import { compareText } from "./text/words.js";

/** One thing that a command has to say about its input. Every command reports in this shape. */
export interface Finding {
  readonly severity: "error" | "warning";
  /** A stable name in kebab-case, such as `unknown-placeholder`. */
  readonly rule: string;
  /** What is wrong. It may run over several lines. */
  readonly message: string;
  /** What to do about it. */
  readonly remedy?: string | undefined;
  readonly place?: Place | undefined;
  /** A second place that the finding involves, such as the first of two duplicates. */
  readonly related?: Place | undefined;
}

/** Warnings alone let a command succeed. */
export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === "error");
}

/** `orders.errors.yaml:9:20`, which editors and terminals turn into a link. */
export function formatPlace(place: Place): string {
  return `${place.file}:${place.line}:${place.column}`;
}

/** In reading order, and each once: a YAML alias or a second output of one target finds the same thing again. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  const key = ({ place, rule, message }: Finding) => `${place ? formatPlace(place) : ""} ${rule} ${message}`;
  return [...new Map(findings.map((finding) => [key(finding), finding])).values()].sort(
    ({ place: a }, { place: b }) =>
      compareText(a?.file ?? "", b?.file ?? "") ||
      (a?.line ?? 0) - (b?.line ?? 0) ||
      (a?.column ?? 0) - (b?.column ?? 0),
  );
}

/** `2 errors, 1 warning`, or nothing where there are no findings. */
export function countFindings(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  return [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")].filter(Boolean).join(", ");
}
