// The mark: the paths of the details that reach the caller and no log.
import type { CodedError } from "./coded-error.js";
import { RECEIVED, SENSITIVE } from "./definition.js";
import { propertyOrUndefined } from "./walk.js";

/** The detail that holds the mark in a format with no member for it. No catalog can declare a name with a hyphen. */
export const CARRIED_MARK = "errwire-sensitive";

/** Masking takes a pass over the details for each path. */
const MAX_PATHS = 256;

const isPath = (path: unknown) => typeof path === "string" && /^(\.(\w+|\*))+$/.test(`.${path}`);

/** The paths that a description states, in its member and in its details. A malformed mark covers every detail. */
export function readMark(stated: unknown, carried: unknown): string[] {
  const more = typeof carried === "string" ? carried.split(",") : carried === undefined ? [] : [0];
  const paths = Array.isArray(stated) ? [...stated, ...more] : [0];
  return paths.length <= MAX_PATHS && paths.every(isPath) ? paths : ["*"];
}

export function joinMarks(first: readonly string[] = [], second: readonly string[] = []): string[] {
  return [...new Set([...first, ...second])];
}

const isMarked = (error: unknown) => propertyOrUndefined(error, SENSITIVE);
const hide = (holder: object, key: string) => Object.defineProperty(holder, key, { enumerable: false });

/**
 * Hides what is sensitive from code that walks an error's enumerable properties, as pino's standard serializer and
 * Node's print of an uncaught error do. A cause would give its details away through `toJSON`.
 */
export function hideSensitive<T extends Omit<CodedError, "stack">>(error: T): T {
  if (error[SENSITIVE]) {
    hide(error, "details");
    hide(error[RECEIVED]?.sent ?? {}, "details");
    if (error.context.malformed_details !== undefined) hide(error, "context");
  }
  if (error.causes.some(isMarked)) hide(error, "causes");
  return error;
}
