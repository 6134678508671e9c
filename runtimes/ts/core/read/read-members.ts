import type { ErrorDescription, JsonObject } from "../model/description.js";
import { MAX_INTEGER } from "../model/limits.js";
import { isText, MEMBERS } from "../model/members.js";
import { CARRIED_MARK, readMark } from "../model/sensitive.js";
import { isPlain, isRecord, setOwn, toRecord } from "../model/value.js";
import { takeText, type Walk } from "../model/walk.js";

/** One level of a description, with each known member of its type, though it may be empty. Causes are yet to be read. */
export type Members = {
  [K in keyof ErrorDescription as string extends K ? never : K]?: ErrorDescription[K] | undefined;
} & { extensions?: JsonObject | undefined; sensitive?: string[] };

// One description mostly has the members of the one before it, in the same order, which saves looking them up.
const lastKeys: string[] = [];
const lastChecks: ReturnType<typeof MEMBERS.get>[] = [];

/** Whether a description can be used as it stands, which is so for nearly all that errwire wrote. */
export function isRegular(source: Record<string, unknown>): boolean {
  let at = 0;
  for (const key in source) {
    const value = source[key];
    if (lastKeys[at] !== key) {
      lastKeys[at] = key;
      lastChecks[at] = MEMBERS.get(key);
    }
    const check = lastChecks[at++];
    if (typeof value === "string" ? check !== isText || !value.isWellFormed() : !check?.(value)) return false;
  }
  if (CARRIED_MARK in Object(source.details)) return false;
  // A delay of 2^53 may have been rounded to that.
  return typeof source.retryable === "boolean" && source.retry_after_ms !== MAX_INTEGER;
}

/** Sorts the members of one description into known, malformed and unknown ones. */
export function readMembers(source: Record<string, unknown>, foreign: boolean, walk: Walk): Members {
  const members: Record<string, unknown> = {};
  const unknown: Record<string, unknown> = {};
  const malformed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(source)) {
    const check = MEMBERS.get(key);
    if (typeof value === "number" && Math.abs(value) >= MAX_INTEGER) walk.metHugeNumber = true;
    if (!check) setOwn(unknown, key, value);
    else if (isEmpty(value) || (key === "status" && value === 0)) continue;
    else if (check(value)) members[key] = typeof value === "string" ? takeText(value, walk) : value;
    else malformed[`malformed_${key}`] = value;
  }
  if (foreign || members.retryable === undefined) readPipSpellings(members, unknown, walk);
  const { sensitive, ...extensions } = unknown;
  const { [CARRIED_MARK]: carried, ...details } = Object(members.details);
  return {
    ...members,
    details,
    sensitive: readMark(sensitive ?? [], carried),
    context: { ...Object(members.context), ...malformed },
    extensions: toRecord(extensions, walk),
  };
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? !value.length : isRecord(value) ? !Object.keys(value).length : (value ?? "") === "";
}

function readPipSpellings(members: Record<string, unknown>, unknown: Record<string, unknown>, walk: Walk): void {
  for (const [theirs, ours] of Object.entries({ trace_id: "correlation_id", stack: "stack_trace" })) {
    if (members[ours] || typeof unknown[theirs] !== "string") continue;
    members[ours] = takeText(unknown[theirs], walk);
    delete unknown[theirs];
  }
  if (takeText(unknown.name, walk) === members.code) delete unknown.name;
  if (members.category === "NoFileAccess") members.category = "FileError";
  if (members.category === "Application") members.category = "Unknown";
  // Python prints what it does not have.
  if (members.cause === "None") members.cause = "";
  if (members.stack_trace === "NoneType: None\n") members.stack_trace = "";
}

/** Like `toRecord`, but the usual record, which holds only plain values, is used as it stands. */
export function readRecord(record: JsonObject | undefined, walk: Walk): JsonObject | undefined {
  let found: JsonObject | undefined;
  for (const key in record) {
    if (!isPlain(record[key]) || !key.isWellFormed()) return toRecord(record, walk);
    found = record;
  }
  return found;
}
