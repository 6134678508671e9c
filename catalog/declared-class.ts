import { declareV2 } from "../runtimes/ts/index.js";
import { wireType } from "./field-type.js";
import type { Entry, Field } from "./model.js";
import { sensitivePaths } from "./sensitive-paths.js";
import { typesReached } from "./type-walk.js";

function fieldTypes(fields: readonly Field[]): Record<string, string> {
  return Object.fromEntries(fields.map(({ name, type, optional }) => [name, wireType(type) + (optional ? "?" : "")]));
}

/** An error's hint in the syntax of a message, whether or not it has placeholders. */
export function hintAsTemplate({ hint, hintTemplate }: Entry): string | undefined {
  return hintTemplate ?? hint?.replace(/[{}]/g, "$&$&");
}

/** The class that generated TypeScript would have, for a command that raises or restores the error itself. */
export function declaredClass(entry: Entry) {
  const { name, domain, code, category, status, retryable, message, aliases, retryAfterMs, helpUrl, details } = entry;
  const records = typesReached(details).filter((type) => type.kind === "record");
  const sensitive = sensitivePaths(details);
  const hint = hintAsTemplate(entry);
  return declareV2<{ domain: string; code: string; details: Record<string, unknown> }>({
    name,
    domain,
    code,
    category,
    status,
    retryable,
    message,
    aliases,
    details: fieldTypes(details),
    records: Object.fromEntries(records.map((record) => [record.name, fieldTypes(record.fields)])),
    ...(sensitive.length > 0 && { sensitive }),
    ...(retryAfterMs !== undefined && { retryAfterMs }),
    ...(hint !== undefined && { hint }),
    ...(helpUrl !== undefined && { helpUrl }),
  });
}
