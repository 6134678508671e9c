import type { ErrorDescription, JsonObject } from "./description.js";
import { MEMBERS } from "./members.js";
import { isRecord, put, toRecord } from "./value.js";
import { takeText, type Walk } from "./walk.js";

/** One level of a description, with each known member checked. Its causes are yet to be read. */
export type Members = {
  [K in keyof ErrorDescription as string extends K ? never : K]?: ErrorDescription[K] | undefined;
};

export interface Reading {
  readonly members: Members;
  readonly extensions: JsonObject | undefined;
  readonly foreign: boolean;
}

/** Sorts the members of one description into known, malformed and unknown ones. */
export function readMembers(source: Record<string, unknown>, foreign: boolean, walk: Walk): Reading {
  const members: Record<string, unknown> = {};
  let unknown: Record<string, unknown> | undefined;
  let malformed: Record<string, unknown> | undefined;
  for (const key of Object.keys(source)) {
    const value = source[key];
    const check = MEMBERS.get(key);
    if (!check) {
      unknown ??= {};
      put(unknown, key, value);
    } else if (isEmpty(value) || (key === "status" && value === 0)) {
      // An empty member is an absent one.
    } else if (check(value)) {
      members[key] = typeof value === "string" ? takeText(value, walk) : value;
    } else {
      malformed ??= {};
      malformed[`malformed_${key}`] = value;
    }
  }
  if (malformed) members.context = { ...Object(members.context), ...malformed };
  const isForeign = foreign || members.retryable === undefined;
  if (isForeign) readPipSpellings(members, unknown ?? {}, walk);
  return { members, extensions: unknown && toRecord(unknown, walk), foreign: isForeign };
}

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  if (!isRecord(value)) return (value ?? "") === "";
  for (const _ in value) return false;
  return true;
}

function readPipSpellings(members: Record<string, unknown>, unknown: Record<string, unknown>, walk: Walk): void {
  for (const [theirs, ours] of Object.entries({ trace_id: "correlation_id", stack: "stack_trace" })) {
    if (members[ours] || typeof unknown[theirs] !== "string") continue;
    members[ours] = takeText(unknown[theirs], walk) || undefined;
    delete unknown[theirs];
  }
  if (unknown.name === members.code) delete unknown.name;
  if (members.category === "NoFileAccess") members.category = "FileError";
  if (members.category === "Application") members.category = "Unknown";
  // Python prints what it does not have.
  if (members.cause === "None") members.cause = undefined;
  if (members.stack_trace === "NoneType: None\n") members.stack_trace = undefined;
}
