import type { Violation } from "../../core/description.js";
import { isRecord } from "../../core/value.js";
import { joinPath, pathOfPointer } from "../field-path.js";
import { asIdentifier } from "./draft.js";
import { Unread } from "./unread.js";

const FIELDS = ["field", "pointer", "loc", "instancepath", "propertypath", "property", "path", "parameter", "param"];
const DESCRIPTIONS = ["description", "detail", "message", "msg", "defaultmessage", "reason", "title"];

/**
 * Reads field errors from a list of objects or of texts, or from a map of fields to texts. It gives nothing unless every
 * item is one, so that the caller keeps the whole value.
 */
export function readViolations(value: unknown): Partial<Violation>[] | undefined {
  const found = Array.isArray(value) ? value.map(fromItem) : isRecord(value) ? fromMap(value) : undefined;
  return found?.every((violation) => violation !== undefined) ? found : undefined;
}

function fromMap(map: Record<string, unknown>): (Partial<Violation> | undefined)[] {
  return Object.entries(map).flatMap(([key, texts]) =>
    [texts].flat().map((text) => (typeof text === "string" ? { field: pathOf(key), description: text } : undefined)),
  );
}

function fromItem(item: unknown): Partial<Violation> | undefined {
  if (typeof item === "string") return { description: item };
  const members = new Unread(item);
  const field = members.take(asPath, ...FIELDS, "name") ?? "";
  const description = members.text(...DESCRIPTIONS) ?? "";
  const code = members.take(asIdentifier, "code", "type", "keyword");
  return field || description || code ? { field, description, code } : undefined;
}

function asPath(value: unknown): string | undefined {
  if (typeof value === "string") return pathOf(value);
  const isPath = Array.isArray(value) && value.every((step) => typeof step === "string" || typeof step === "number");
  return isPath ? joinPath(value) : undefined;
}

/** ASP.NET names a member of the body by JSONPath. */
function pathOf(text: string): string {
  return /^#?\/|^#$/.test(text) ? pathOfPointer(text) : text.replace(/^\$(\.|$|(?=\[))/, "");
}
