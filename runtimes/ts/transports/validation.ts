import type { Violation } from "../core/model/description.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { joinPath, pathOfPointer } from "../formats/field-path.js";
import { ValidationFailedError } from "../gen/standard.errors.js";
import { textOf } from "./text-of.js";

/** The part of an ajv error that is read. */
interface AjvIssue {
  readonly instancePath: string;
  readonly keyword: string;
  readonly message?: string | undefined;
}

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A schema of zod, valibot or any other library that implements Standard Schema. */
interface StandardSchema<T> {
  readonly "~standard": { readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>> };
}

function ajvField(issue: unknown): string {
  // ajv points at the object for these, and names the member on the side.
  const params = propertyOrUndefined(issue, "params");
  const member = ["missingProperty", "additionalProperty", "unevaluatedProperty"]
    .map((key) => textOf(params, key))
    .find((name) => name);
  const token = member ? `/${member.replaceAll("~", "~0").replaceAll("/", "~1")}` : "";
  return pathOfPointer(textOf(issue, "instancePath") + token);
}

function fieldOf(issue: unknown): string {
  const path = propertyOrUndefined(issue, "path");
  if (!Array.isArray(path)) return ajvField(issue);
  const keys = path.map((segment) => (typeof segment === "object" ? propertyOrUndefined(segment, "key") : segment));
  return joinPath(keys.filter((key) => typeof key === "string" || typeof key === "number"));
}

/** States the `errors` of ajv, or the `issues` of zod, valibot or another Standard Schema library, as violations. */
export function toViolations(issues: readonly (AjvIssue | StandardIssue)[] | null | undefined): Violation[] {
  return (issues ?? []).map((issue) => {
    const code = textOf(issue, "keyword") || textOf(issue, "code") || textOf(issue, "type");
    return { field: fieldOf(issue), description: textOf(issue, "message"), ...(code && { code }) };
  });
}

/** Gives the schema's output for a value, or rejects with `ValidationFailedError`. */
export async function validate<T>(schema: StandardSchema<T>, value: unknown): Promise<T> {
  const result = await schema["~standard"].validate(value);
  if (result.issues) throw new ValidationFailedError({}, { violations: toViolations(result.issues) });
  return result.value;
}
