import type { Entry, ErrorSet } from "../../../catalog/model.js";
import { PROBLEM_JSON } from "../../../runtimes/ts/formats/bodies/problem.js";
import { text } from "../reference/markdown-syntax.js";
import { proseMarkdown } from "../reference/prose.js";
import { type Form, schemaName } from "./error-schema.js";
import { headerReferences } from "./headers.js";

export const FORMS: readonly Form[] = ["native", "problem"];
const MEDIA_TYPES = { native: "application/json", problem: PROBLEM_JSON };

export function schemaReference(name: string): object {
  return { $ref: `#/components/schemas/${name}` };
}

/** Each schema fixes `domain` and `code`, so exactly one matches. */
function anyOneOf(entries: readonly Entry[], form: Form): object {
  const oneOf = entries.map((entry) => schemaReference(schemaName(entry, form)));
  return (oneOf.length === 1 && oneOf[0]) || { oneOf };
}

/** A response that holds one of some declared errors or, where there are none, whatever `schemaOf` describes. */
export function response(
  description: string,
  entries: readonly Entry[],
  translated: boolean,
  schemaOf = (form: Form) => anyOneOf(entries, form),
): object {
  const content = (form: Form) => {
    const examples = entries.map((entry) => [entry.code, { $ref: `#/components/examples/${schemaName(entry, form)}` }]);
    return { schema: schemaOf(form), examples: entries.length > 0 ? Object.fromEntries(examples) : undefined };
  };
  return {
    description,
    headers: headerReferences(entries, translated),
    content: Object.fromEntries(FORMS.map((form) => [MEDIA_TYPES[form], content(form)])),
  };
}

/** `CheckoutError.402`, for each status that the set's errors have. */
export function setResponses({ name, entries }: ErrorSet, translated: boolean): [string, object][] {
  const statuses = [...new Set(entries.map(({ status }) => status))].sort();
  return statuses.map((status) => {
    const members = entries.filter((entry) => entry.status === status);
    return [`${name}.${status}`, response(text(members.map(({ code }) => code).join(", ")), members, translated)];
  });
}

export function setSchemas({ name, description, entries }: ErrorSet): [string, object][] {
  return FORMS.map((form) => [
    form === "native" ? name : `${name}.Problem`,
    { description: description && proseMarkdown(description), ...anyOneOf(entries, form) },
  ]);
}
