import type { ErrorDescription } from "./description.js";
import { setOwn } from "./value.js";

export const MASK = "[redacted]";

/** Text that holds a mark, or was cut and may have held one. */
const MAY_BE_MARKED = /"sensitive"\s*:\s*\[|"errwire-sensitive"|…$/;

/** A body's text up to its details. Nothing says which of them are sensitive, since it was not read. */
export function withoutDetails(body: string): string {
  return body.replace(/("(?:details|metadata)":).*/s, `$1${MASK}`);
}

function maskPath(value: unknown, path: readonly string[], at: number): unknown {
  const step = path[at];
  // A path that cannot be followed may still lead somewhere, as into the JSON text of a record.
  if (!step || !value || typeof value !== "object" || (step !== "*" && Array.isArray(value))) return MASK;
  const holder = value as Record<string, unknown>;
  for (const key of step === "*" ? Object.keys(holder) : [step]) {
    if (Object.hasOwn(holder, key)) setOwn(holder, key, maskPath(holder[key], path, at + 1));
  }
  return holder;
}

/** Replaces the sensitive values of a description and of its causes, in place. */
export function mask(description: ErrorDescription): ErrorDescription {
  const { sensitive = [], details = {}, context = {}, causes } = description;
  for (const path of sensitive as readonly string[]) {
    maskPath(details, path.split("."), 0);
    if (context.malformed_details !== undefined) context.malformed_details = MASK;
  }
  // An SDK's error often has the response's body as a field, and so as context.
  for (const [key, value] of Object.entries(context)) {
    if (typeof value === "string" && MAY_BE_MARKED.test(value)) setOwn(context, key, withoutDetails(value));
  }
  causes?.forEach(mask);
  return description;
}
