// What a rule can ask a value to be.
import { isErrorStatus } from "../../core/model/category.js";
import { isDelay } from "../../core/model/members.js";
import { isRecord, ownValue } from "../../core/model/value.js";
import { parseDuration, parseSeconds } from "../duration.js";
import { joinPath, pathOfPointer } from "../field-path.js";
import { plainName } from "./plain-name.js";
import type { Kind } from "./rules.js";

export const asAnything: Kind = () => true;
export const asValue: Kind = (value) => value ?? undefined;
export const asString: Kind = (value) => (typeof value === "string" ? value : undefined);
export const asNumber: Kind = (value) => (Number.isFinite(value) ? value : undefined);
export const asFlag: Kind = (value) => (typeof value === "boolean" ? value : undefined);
export const asObject: Kind = (value) => (isRecord(value) ? value : undefined);
export const asList: Kind = (value) => (Array.isArray(value) ? value : undefined);
export const asMilliseconds: Kind = (value) => (isDelay(value) ? value : undefined);
export const asDuration: Kind = (value) => parseDuration(asText(value) ?? "");

export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}

/** Codes and IDs are text here, and numbers in many other formats. */
export function asIdentifier(value: unknown): string | undefined {
  return Number.isFinite(value) ? `${value}` : asText(value);
}

/** Tells an identifier from a sentence. */
export function asWord(value: unknown): string | undefined {
  const text = asText(value);
  return text && /^[\w.:/#-]+$/.test(text) && !/^error$/i.test(text) ? text : undefined;
}

/** Some formats write the status as a string. */
export function asStatus(value: unknown): number | undefined {
  const status = typeof value === "string" && /^\d{3}$/.test(value) ? Number(value) : value;
  return isErrorStatus(status) ? status : undefined;
}

/** A code that only repeats the response's status, and so identifies nothing. */
export const asOwnStatus: Kind = (value, head) => {
  const status = asStatus(value);
  return status === head.status || !isErrorStatus(head.status) ? status : undefined;
};

/** Seconds, as in the header, or a Go duration. */
export function asDelay(value: unknown): number | undefined {
  const text = asIdentifier(value) ?? "";
  return parseSeconds(text) ?? parseDuration(text);
}

/** A field's path from a list of steps, a JSON Pointer, a JSONPath as ASP.NET writes it, or names with dots between. */
export function asPath(value: unknown): string | undefined {
  if (Array.isArray(value)) {
    const isPath = value.every((step) => typeof step === "string" || Number.isFinite(step));
    return isPath ? joinPath(value) : undefined;
  }
  if (typeof value !== "string") return undefined;
  if (/^#?\/|^#$/.test(value)) return pathOfPointer(value);
  return joinPath(value.replace(/^\$(\.|$|(?=\[))/, "").split("."));
}

/** A text that the pattern matches as a whole. It gives the pattern's group, if it has one. */
export function matching(pattern: string): Kind {
  const whole = new RegExp(`^(?:${pattern})$`);
  return (value) => (typeof value === "string" ? whole.exec(value)?.at(-1) : undefined);
}

export function oneOf(table: Readonly<Record<string, string>>): Kind {
  return (value) => ownValue(table, asIdentifier(value) ?? "");
}

export function equalTo(text: string): Kind {
  return (value) => (value === text ? text : undefined);
}

export function withOnly(names: readonly string[]): Kind {
  return (value) => (isRecord(value) && Object.keys(value).every((key) => names.includes(plainName(key)))) || undefined;
}
