import type { Finding } from "../../catalog/finding.js";
import type { Place } from "../../catalog/model.js";

/** Every rule. An error breaks deployed programs, or the code that catches an error; a warning needs a look. */
export const RULES = {
  "domain-removed": "error",
  "domain-changed": "error",
  "code-removed": "error",
  "code-renamed": "error",
  "alias-removed": "error",
  "category-changed": "error",
  "status-changed": "error",
  "class-changed": "error",
  "made-internal": "error",
  "detail-removed": "error",
  "detail-retyped": "error",
  "detail-made-optional": "error",
  "detail-made-required": "error",
  "required-detail-added": "error",
  "enum-value-removed": "error",
  "no-longer-sensitive": "error",
  "type-removed": "error",
  "set-removed": "error",
  "set-member-removed": "error",
  "set-member-added": "warning",
  "first-detail-added": "warning",
  "order-changed": "warning",
  "retryable-changed": "warning",
  "made-public": "warning",
  "context-made-public": "warning",
  "context-changed": "warning",
  "locale-changed": "warning",
  "union-renamed": "warning",
} as const satisfies Record<string, Finding["severity"]>;

export type Rule = keyof typeof RULES;

/** One difference between two versions of the catalogs that is not safe. */
export interface Change {
  readonly rule: Rule;
  /**
   * The old `domain/CODE`, `domain/Type` or `domain/Set`, then the field and the new value where there are any. With the value in it, accepting one
   * change does not accept the next one of the same member.
   */
  readonly subject: readonly (string | number | boolean)[];
  readonly message: string;
  readonly remedy: string;
  /** In the new version, unless nothing is left there to point at. */
  readonly place: Place;
  readonly related?: Place | undefined;
}
