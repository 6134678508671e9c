import type { CodedError } from "./coded-error.js";
import { DEFINITION } from "./definition.js";
import { MAX_ERRORS } from "./limits.js";
import { propertyOrUndefined, type Walk } from "./walk.js";

/** How many errors a search visits at most, since a getter can make up causes without end. */
export const MAX_SEARCH = 2 ** 20;

/** Whether errwire made the value, in this copy of the package or another. */
export function isCoded(value: unknown): value is CodedError {
  try {
    return typeof (value as CodedError | undefined)?.[DEFINITION]?.category === "string";
  } catch {
    return false;
  }
}

/** What a thrown value that is not a coded error says of itself. */
export interface Foreign {
  readonly name: string;
  readonly code: string;
  readonly message: string | undefined;
  readonly causes: readonly unknown[];
  /** Whether it is an `AggregateError` or a `SuppressedError`. */
  readonly isGroup: boolean;
}

const KEYS = ["name", "code", "message", "cause", "errors"] as const;

export function readForeign(value: unknown, walk?: Walk): Foreign {
  try {
    return fromProperties(value ?? {}, value);
  } catch {
    return fromProperties(Object.fromEntries(KEYS.map((key) => [key, propertyOrUndefined(value, key, walk)])), value);
  }
}

function fromProperties(
  { name, code, message, cause, errors }: { [K in (typeof KEYS)[number]]?: unknown },
  value: unknown,
): Foreign {
  try {
    // VError and the libraries that follow it have a method there.
    if (typeof cause === "function") cause = cause.call(value);
  } catch {
    cause = undefined;
  }
  // Validators also keep a list under `errors`, and its items are not errors.
  const isAggregate = Array.isArray(errors) && (name === "AggregateError" || value instanceof AggregateError);
  const isSuppressed = name === "SuppressedError";
  const members = isAggregate
    ? errors
    : isSuppressed
      ? [propertyOrUndefined(value, "error"), propertyOrUndefined(value, "suppressed")]
      : [];
  return {
    name: typeof name === "string" ? name : "",
    code: typeof code === "string" ? code : "",
    message: typeof message === "string" ? message : undefined,
    causes:
      cause === undefined || cause === null || cause === members[0]
        ? members
        : members.length
          ? [...members, cause]
          : [cause],
    isGroup: isAggregate || isSuppressed,
  };
}

/** The direct causes of any thrown value. */
export function causesOf(value: unknown): readonly unknown[] {
  return (isCoded(value) ? value : readForeign(value)).causes;
}

function isBareGroup(value: unknown): boolean {
  return !propertyOrUndefined(value, "message") && !isCoded(value) && readForeign(value).isGroup;
}

/** Causes as they travel: a group without text gives way to its members. At most one more than the limit. */
export function flatten(causes: readonly unknown[]): readonly unknown[] {
  if (causes.length <= MAX_ERRORS && !causes.some(isBareGroup)) return causes;
  const flat: unknown[] = [];
  let groups = MAX_ERRORS;
  const add = (level: readonly unknown[]): void => {
    for (const cause of level) {
      if (flat.length > MAX_ERRORS) return;
      if (isBareGroup(cause) && groups-- > 0) add(causesOf(cause));
      else flat.push(cause);
    }
  };
  add(causes);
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
