import type { ErrorDescription } from "./description.js";
import { escapeText, writeValue } from "./json-text.js";
import { exceeds, MAX_BYTES } from "./limits.js";
import { MEMBERS } from "./members.js";
import { shed } from "./shed.js";
import { ROOM, type Walk } from "./walk.js";

const fits = (text: string): boolean => !exceeds(text, MAX_BYTES);

/** A description as JSON text within the limit of size. `shape` restates it in another format first. */
export function writeJson(description: ErrorDescription, shape?: (description: ErrorDescription) => unknown): string {
  return shed(description, shape ? (current) => writeValue(shape(current)) : writeNative, fits, MAX_BYTES);
}

/** The description, cut where its JSON text would be past the limit of size. */
export function fitJson(description: ErrorDescription, walk: Walk): ErrorDescription {
  // A character takes at most six bytes, so a short walk cannot have made too much.
  if (ROOM - walk.room > MAX_BYTES / 16) writeJson(description);
  return description;
}

function writeNative(error: ErrorDescription): string {
  let text = `${headOf(error)}${escapeText(error.message)}"`;
  for (const key in error) {
    switch (key) {
      case "category":
      case "status":
      case "code":
      case "domain":
      case "retryable":
      case "type":
      case "message":
        break;
      case "causes":
        text += `,"causes":[${error.causes?.map(writeNative)}]`;
        break;
      default:
        text += (LABELS.get(key) ?? `,"${escapeText(key)}":`) + writeValue(error[key]);
    }
  }
  return `${text}}`;
}

const LABELS = new Map([...MEMBERS.keys()].map((key) => [key, `,"${key}":`]));

type Head = Pick<ErrorDescription, "category" | "status" | "retryable"> & Record<"domain" | "type", unknown>;

/** By code. Errors come in storms of one kind, and the members that a kind has in common are most of its text. */
const heads = new Map<string, Head & { text: string }>();

function headOf({ category, status, code, domain, retryable, type }: ErrorDescription): string {
  const head = heads.get(code);
  const isSame = head?.category === category && head.status === status && head.retryable === retryable;
  if (isSame && head.domain === domain && head.type === type) return head.text;
  const text = JSON.stringify({ category, status, code, domain, retryable, type, message: "" }).slice(0, -2);
  // Codes also come from strangers.
  if (heads.size > 999) heads.clear();
  if (text.length < 999) heads.set(code, { category, status, domain, retryable, type, text });
  return text;
}
