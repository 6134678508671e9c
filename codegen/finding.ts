import type { Place } from "./model.js";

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
