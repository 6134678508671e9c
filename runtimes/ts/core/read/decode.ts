import type { ApplicationError } from "../errors/application-error.js";
import { parseExactly } from "../model/json-text.js";
import { exceeds, MAX_BYTES, TOO_LARGE } from "../model/limits.js";
import { startWalk } from "../model/walk.js";
import { type DecodeOptions, restore, unreadable } from "./restore.js";

/** Restores an error from its JSON form. It never throws: what cannot be read gives `UnreadableError`. */
export function decode(input: string | Uint8Array | ArrayBuffer, options?: DecodeOptions): ApplicationError {
  let text: string;
  let source: unknown;
  try {
    if (typeof input === "string" ? exceeds(input, MAX_BYTES) : input.byteLength > MAX_BYTES) {
      return unreadable(TOO_LARGE);
    }
    text = typeof input !== "string" ? new TextDecoder().decode(input) : input[0] === "\ufeff" ? input.slice(1) : input;
    source = JSON.parse(text);
  } catch {
    return unreadable("it is not JSON");
  }
  const walk = startWalk();
  const error = restore(source, options, false, walk);
  // Looking through every text for long digits would cost more than reading these few again.
  return walk.metHugeNumber ? restore(parseExactly(text), options) : error;
}

/** Like `decode`, for a description that is already parsed. */
export function fromDescription(description: unknown, options?: DecodeOptions): ApplicationError {
  return restore(description, options);
}
