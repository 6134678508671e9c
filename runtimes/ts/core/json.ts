import type { ErrorDescription } from "./description.js";
import { writeValue } from "./json-text.js";
import { exceeds, MAX_BYTES } from "./limits.js";
import { shed } from "./shed.js";
import { ROOM, type Walk } from "./walk.js";

const fits = (text: string): boolean => !exceeds(text, MAX_BYTES);

/** A description as JSON text within the limit of size. `shape` restates it in another format first. */
export function writeJson(description: ErrorDescription, shape?: (description: ErrorDescription) => unknown): string {
  return shed(description, shape ? (current) => writeValue(shape(current)) : writeValue, fits, MAX_BYTES);
}

/** The same text for the native form, which is quicker where the walk has shown that no number needs care. */
export function writeNative(description: ErrorDescription, walk: Walk): string {
  return shed(description, walk.huge ? writeValue : JSON.stringify, fits, MAX_BYTES);
}

/** The description, cut where its JSON text would be past the limit of size. */
export function fitJson(description: ErrorDescription, walk: Walk): ErrorDescription {
  // A character takes at most six bytes, so a short walk cannot have made too much.
  if (ROOM - walk.room > MAX_BYTES / 16) writeJson(description);
  return description;
}
