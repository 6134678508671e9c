import type { ErrorDescription } from "./description.js";
import { rewriteHugeIntegers } from "./json-text.js";
import { exceeds, MAX_BYTES } from "./limits.js";
import { shed } from "./shed.js";
import { ROOM, type Walk } from "./walk.js";

/** A description as JSON text within the limit of size. `shape` restates it in another format first. */
export function writeJson(
  description: ErrorDescription,
  walk: Walk,
  shape: (description: ErrorDescription) => unknown = (same) => same,
): string {
  const write = (current: ErrorDescription): string => {
    const text = JSON.stringify(shape(current));
    // JavaScript prints 1e20 in full, and a reader would keep those digits as a string.
    return walk.huge ? rewriteHugeIntegers(text, (digits) => Number(digits).toExponential()) : text;
  };
  return shed(description, write, (text) => !exceeds(text, MAX_BYTES), MAX_BYTES);
}

/** The description, cut where its JSON text would be past the limit of size. */
export function fitJson(description: ErrorDescription, walk: Walk): ErrorDescription {
  // A character takes at most six bytes, so a short walk cannot have made too much.
  if (ROOM - walk.room > MAX_BYTES / 16) writeJson(description, walk);
  return description;
}
