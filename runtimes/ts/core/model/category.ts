import { categoryRows } from "../../gen/categories.js";

export interface Category {
  readonly name: string;
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly retryable: boolean;
  /** The category that Pip.Services is sent. */
  readonly pip: string;
}

const byName = new Map<string, Category>();
const byStatus = new Map<number, Category>();

for (const [name, status, message, retryable, statuses, pip = name] of categoryRows) {
  const code = name.replace(/\B[A-Z]/g, "_$&").toUpperCase();
  const category = { name, status, code, message, retryable, pip };
  byName.set(name, category);
  for (const from of statuses) byStatus.set(from, category);
}

export const categories: ReadonlyMap<string, Category> = byName;

/** The category of that name, else the one that the HTTP status stands for, else Unknown. */
export function closestCategory(name: string | undefined, status = 0): Category {
  const fallback = status >= 400 && status < 500 ? "BadRequest" : "Unknown";
  return byName.get(name ?? "") ?? byStatus.get(status) ?? closestCategory(fallback);
}

export function isErrorStatus(status: unknown): status is number {
  return typeof status === "number" && status >= 400 && status < 600 && status % 1 === 0;
}
