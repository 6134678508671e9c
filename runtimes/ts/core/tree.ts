import type { ApplicationError } from "./application-error.js";
import { DEFINITION } from "./definition.js";
import { MAX_ERRORS } from "./limits.js";
import { peek, type Walk } from "./walk.js";

/** How many errors a search visits at most, since a getter can make up causes without end. */
export const MAX_SEARCH = 2 ** 20;

/** Whether errwire made the value, in this copy of the package or another. */
export function isCoded(value: unknown): value is ApplicationError {
  try {
    return typeof (value as ApplicationError | undefined)?.[DEFINITION]?.category === "string";
  } catch {
    return false;
  }
}

/** The members of an `AggregateError` or a `SuppressedError`. */
export function membersOf(value: unknown): readonly unknown[] | undefined {
  if (isCoded(value)) return undefined;
  const name = peek(value, "name");
  if (name === "SuppressedError") return [peek(value, "error"), peek(value, "suppressed")];
  // Validators also keep a list under `errors`, and its items are not errors.
  const errors = peek(value, "errors");
  return Array.isArray(errors) && (name === "AggregateError" || value instanceof AggregateError) ? errors : undefined;
}

/** The direct causes of any thrown value. */
export function causesOf(value: unknown, walk?: Walk): readonly unknown[] {
  if (isCoded(value)) return value.causes;
  const cause = peek(value, "cause", walk);
  const members = membersOf(value) ?? [];
  return cause === undefined || cause === null || cause === members[0] ? members : [...members, cause];
}

/** The causes as they travel: a group without text gives way to its members. At most one more than the limit. */
export function flatCausesOf(value: unknown, walk?: Walk): unknown[] {
  const flat: unknown[] = [];
  let groups = MAX_ERRORS;
  const add = (causes: readonly unknown[]): void => {
    for (const cause of causes) {
      if (flat.length > MAX_ERRORS) return;
      if (membersOf(cause) && !peek(cause, "message") && groups-- > 0) add(causesOf(cause, walk));
      else flat.push(cause);
    }
  };
  add(causesOf(value, walk));
  return flat;
}

/** The end of the chain of first causes. In a cycle, it is the last error before the chain comes round. */
export function lastCauseOf(value: unknown): unknown {
  const seen = new Set([value]);
  let last = value;
  while (seen.size < MAX_SEARCH) {
    const causes = causesOf(last);
    if (!causes.length || seen.has(causes[0])) break;
    last = causes[0];
    seen.add(last);
  }
  return last;
}
