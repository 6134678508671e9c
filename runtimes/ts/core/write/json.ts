import type { ErrorDescription } from "../model/description.js";
import { writeValue } from "../model/json-text.js";
import { exceeds, MAX_BYTES } from "../model/limits.js";
import { ROOM, type Walk } from "../model/walk.js";
import { shed } from "./shed.js";

const fits = (text: string): boolean => !exceeds(text, MAX_BYTES);

/** A description as JSON text within the limit of size. `shape` restates it in another format first. */
export function writeJson(description: ErrorDescription, shape?: (description: ErrorDescription) => unknown): string {
  return shed(description, shape ? (current) => writeValue(shape(current)) : writeValue, fits, MAX_BYTES);
}

/** The same text for the native form, which is quicker where the walk has shown that no number needs care. */
export function writeNative(description: ErrorDescription, walk: Walk): string {
  return shed(description, walk.metHugeNumber ? writeValue : JSON.stringify, fits, MAX_BYTES);
}

/** The description, cut where its JSON text would be past the limit of size. */
export function fitJson(description: ErrorDescription, walk: Walk): ErrorDescription {
  // A character takes at most six bytes, so a short walk cannot have made too much.
  if (ROOM - walk.room > MAX_BYTES / 16) writeJson(description);
  return description;
}
