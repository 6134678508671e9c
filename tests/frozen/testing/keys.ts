import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../testing/user-project.js";

function keysOf(schema: unknown): string[] {
  if (!schema || typeof schema !== "object") return [];
  return Object.entries(schema).flatMap(([key, value]) => [
    ...(key === "properties" ? Object.keys(value) : []),
    ...keysOf(value),
  ]);
}

/** The keys that users' stored files may have, by the JSON Schemas. */
export function keys(): string[] {
  return ["catalog", "config", "error-description"].flatMap((kind) => {
    const schema = JSON.parse(readFileSync(join(ROOT, `schema/${kind}.schema.json`), "utf8"));
    return keysOf(schema).map((key) => `${kind} ${key}`);
  });
}
