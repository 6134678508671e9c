import { closestCategory } from "../model/category.js";
import type { ErrorDescription } from "../model/description.js";
import { canonicalJson } from "../model/json-text.js";
import { CARRIED_MARK } from "../model/sensitive.js";

/** The details with the mark among them, for formats that have no member for it. */
export function markedDetails({ details, sensitive }: ErrorDescription): ErrorDescription["details"] {
  return details && sensitive ? { ...details, [CARRIED_MARK]: `${sensitive}` } : details;
}

/** Each detail as a string, for carriers that hold nothing else. */
export function stringDetails(error: ErrorDescription): Record<string, string> {
  const entries = Object.entries(markedDetails(error) ?? {});
  return Object.fromEntries(entries.map(([key, it]) => [key, typeof it === "string" ? it : canonicalJson(it)]));
}

/** Exactly the nine members of Pip.Services: its Python reader needs each key, and its Java reader takes no other. */
export function toPip(error: ErrorDescription, format: "pip" | "pip4"): Record<string, unknown> {
  return {
    type: error.type ?? null,
    // Its readers drop the code and the message of a category that they do not know.
    category: closestCategory(error.category, error.status).pip,
    status: error.status,
    code: error.code,
    message: error.message,
    details: error.details ? stringDetails(error) : null,
    [format === "pip" ? "correlation_id" : "trace_id"]: error.correlation_id ?? null,
    cause: error.cause ?? null,
    stack_trace: error.stack_trace ?? null,
  };
}
