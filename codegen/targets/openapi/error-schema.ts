import type { Entry } from "../../../catalog/model.js";
import { categories } from "../../../runtimes/ts/core/model/category.js";
import { DEFINITION, type Definition } from "../../../runtimes/ts/core/model/definition.js";
import { catalog as standard } from "../../../runtimes/ts/gen/standard.errors.js";
import wire from "../../../schema/error-description.schema.json" with { type: "json" };
import { objectSchema } from "./field-schema.js";

export type Form = "native" | "problem";

/** A class name has no dot, so no catalog can take these names. */
export function schemaName(entry: Entry | undefined, form: Form): string {
  if (entry === undefined) return form === "native" ? "errwire.Error" : "errwire.Problem";
  return form === "native" ? entry.name : `${entry.name}.Problem`;
}

export const violationSchema = { "errwire.Violation": wire.definitions.violation };

const { category, status, code, message, retryable, domain, details } = wire.properties;
const { correlation_id, violations, retry_after_ms, hint, help_url, sensitive, truncated } = wire.properties;

/** What each form has in place of the other's. */
const OWN_MEMBERS = {
  native: { message },
  problem: {
    type: { type: "string", description: "The help_url, or else about:blank." },
    title: { type: "string", description: "The reason phrase of the status." },
    detail: message,
  },
};

const PUBLIC_MEMBERS = {
  category,
  status,
  code,
  domain,
  retryable,
  details,
  sensitive,
  correlation_id,
  violations: { ...violations, items: { $ref: "#/components/schemas/errwire.Violation" } },
  retry_after_ms: { ...retry_after_ms, format: "int64" },
  hint,
  help_url,
  truncated: { type: "boolean", description: truncated.description },
};

function declaredMembers(entry: Entry) {
  // A service that was built before a code was renamed still sends the alias.
  const codes = entry.aliases.length > 0 ? { enum: [entry.code, ...entry.aliases] } : { const: entry.code };
  return {
    category: { type: "string", const: entry.category },
    status: { type: "integer", const: entry.status },
    code: { type: "string", ...codes },
    domain: { type: "string", const: entry.domain },
    ...(entry.details.length > 0 && { details: objectSchema(entry.details) }),
  };
}

/**
 * The public view of one declared error or, without an entry, of any error. Each schema is whole, since generators of
 * clients disagree on what `allOf` means for a member that both parts have.
 */
export function errorSchema(entry: Entry | undefined, form: Form, description: string) {
  const required = ["category", "status", "code", "retryable", ...Object.keys(OWN_MEMBERS[form])];
  if (entry !== undefined) required.push("domain");
  if (entry?.details.some(({ optional }) => !optional)) required.push("details");
  return {
    type: "object",
    description,
    ...(entry?.deprecated !== undefined && { deprecated: true }),
    required,
    properties: { ...OWN_MEMBERS[form], ...PUBLIC_MEMBERS, ...(entry && declaredMembers(entry)) },
  };
}

export const STANDARD_NAMES = { native: "errwire.StandardError", problem: "errwire.StandardProblem" };

/**
 * An error that no catalog of the user's declares. Its codes are listed, since beside a member whose `code` is any
 * string, no test of `code` can narrow a client's union.
 */
export function standardSchema(form: Form, description: string): object {
  const codes = [...categories.values(), ...standard.errors.map((each): Definition => each.prototype[DEFINITION])].map(
    ({ code }) => code,
  );
  const any = errorSchema(undefined, form, description);
  return { ...any, properties: { ...any.properties, code: { type: "string", enum: [...new Set(codes)].sort() } } };
}
