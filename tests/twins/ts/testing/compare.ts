import { readFileSync } from "node:fs";

export interface Allowed {
  readonly any_answer: string[];
  readonly failed_answer: string[];
  readonly only_added: string[];
  readonly of_stock_error_page?: string[];
}

export const ALLOWED: { http: Allowed; rpc: Allowed } = JSON.parse(
  readFileSync(new URL("../../differences.json", import.meta.url), "utf8"),
);

export type Lines = Record<string, string[] | undefined>;

/** The headers of both twins, without the differences that are allowed. What is left must be equal. */
export function comparable(stock: Lines, ours: Lines, allowed: Allowed, failed: boolean): [Lines, Lines] {
  const [theirs, mine] = [{ ...stock }, { ...ours }];
  const forget = (name: string) => delete theirs[name] && delete mine[name];
  const items = (lines: string[] = []) => lines.flatMap((line) => line.split(", "));
  // The clock moves between two requests.
  forget("date");
  for (const name of allowed.any_answer) if (!theirs[name]) forget(name);
  if (!failed) return [theirs, mine];
  for (const name of allowed.failed_answer) {
    const isKept = items(theirs[name]).every((item) => items(mine[name]).includes(item));
    if (isKept || !allowed.only_added.includes(name)) forget(name);
  }
  for (const name of allowed.of_stock_error_page ?? []) if (!mine[name]) forget(name);
  return [theirs, mine];
}
