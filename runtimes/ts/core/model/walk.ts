import { MAX_BYTES, MAX_ERRORS, TOO_LARGE } from "./limits.js";

/** What one pass over a tree of errors has used up, and what it met. */
export interface Walk {
  /**
   * Characters and values that may still be read. It bounds the work on input that is vast, or that shares its parts
   * until it is, and is large enough that nothing within the limits uses it up.
   */
  room: number;
  /** Errors that may still be taken. */
  errors: number;
  /** Why something was left out, if it was. */
  cutReason: string;
  /** Whether a number at or beyond ±2^53 was met. JSON text needs care with those. */
  metHugeNumber: boolean;
}

export const ROOM = 4 * MAX_BYTES;

export function startWalk(): Walk {
  return { room: ROOM, errors: MAX_ERRORS, cutReason: "", metHugeNumber: false };
}

/** Gives well-formed text, and nothing for what is not a string. */
export function takeText(value: unknown, walk: Walk): string {
  if (typeof value !== "string") return "";
  // One character past the limit is enough to show that it is past it.
  const most = walk.room > 0 ? MAX_BYTES + 1 : 256;
  const text = value.length > most ? clip(value, most) : value;
  if (text !== value) walk.cutReason = TOO_LARGE;
  walk.room -= text.length;
  return text.toWellFormed();
}

/** Cuts the tail of a text, never inside a surrogate pair. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = length - 1;
  return `${text.slice(0, (text.charCodeAt(end) & 0xfc00) === 0xdc00 ? end - 1 : end)}…`;
}

export const THREW = "a value threw when it was read";

/** Reads a property of anything, also where a getter or a proxy throws. */
export function propertyOrUndefined(holder: unknown, key: PropertyKey, walk?: Walk): unknown {
  try {
    return Object(holder)[key];
  } catch {
    if (walk) walk.cutReason = THREW;
    return undefined;
  }
}
