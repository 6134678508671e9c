import { propertyOrUndefined } from "../core/model/walk.js";

/** A property of anything, if it holds text, and else the empty string. */
export function textOf(holder: unknown, key: string): string {
  const text = propertyOrUndefined(holder, key);
  return typeof text === "string" ? text : "";
}
