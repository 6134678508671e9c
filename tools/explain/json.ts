import { isRecord } from "../../runtimes/ts/core/model/value.js";
import { readDescription } from "../../runtimes/ts/formats/bodies/description.js";
import { NO_HEAD } from "../../runtimes/ts/formats/foreign/draft.js";
import { type DecodeOptions, fromDescription } from "../../runtimes/ts/index.js";
import { readBody } from "./body.js";
import type { Found, Reading } from "./found.js";
import { findObjects, type JsonObject } from "./objects.js";

/** Log shippers wrap a record in a few objects and strings of their own. */
const MAX_WRAPPERS = 8;

/** Reads the errors in JSON that stands alone or in lines of a log. */
export function readJson(text: string, options: DecodeOptions): Reading {
  const { objects, problem } = findObjects(text);
  // Nearly any record of a log would pass for an error in a foreign format, so those count only if there is no other.
  const described = objects.flatMap(({ value }) => findDescriptions(value, undefined, options, 0));
  const found = described.length > 0 ? described : objects.flatMap((object) => readForeign(object, options));
  return { found, problem };
}

function findDescriptions(value: unknown, heading: string | undefined, options: DecodeOptions, level: number): Found[] {
  const below = (items: unknown[], around = heading) =>
    level < MAX_WRAPPERS ? items.flatMap((item) => findDescriptions(item, around, options, level + 1)) : [];
  if (typeof value === "string") return below(findObjects(value).objects.map((object) => object.value));
  if (!isRecord(value)) return Array.isArray(value) ? below(value) : [];
  const description = typeof value.code === "string" && readDescription(value, NO_HEAD);
  if (description) return [{ error: fromDescription(description, options), heading }];
  return below(Object.values(value), headingOf(value) || heading);
}

/** The members that a boundary's log record has beside the error. */
function headingOf({ time, level, method, path, status, request_id: id }: Record<string, unknown>): string {
  if (level === undefined) return "";
  const parts = [
    time,
    level,
    method,
    path,
    typeof status === "number" && `${status}`,
    typeof id === "string" && `(request ${id})`,
  ];
  return parts.filter((part) => typeof part === "string").join(" ");
}

function readForeign({ text, value }: JsonObject, options: DecodeOptions): Found[] {
  // A log record that quotes a response is about that response.
  const isLogRecord = "level" in value || "log" in value;
  const quoted = isLogRecord ? Object.values(value).filter((it) => typeof it === "string") : [];
  const inner = quoted.flatMap((it) => findObjects(it).objects).flatMap((it) => readForeign(it, options));
  if (inner.length > 0) return inner;

  const error = readBody(text, NO_HEAD, options);
  if (error.context.body !== undefined && !error.context.unreadable) return [];
  if (isLogRecord && error.code === "UNKNOWN") return [];
  const isGuess = error.category === "Unknown" && !/unknown/i.test(text);
  const note = isGuess
    ? "The input has no HTTP status, so Unknown 500 stands in. A dump of curl -i has it."
    : undefined;
  return [{ error, note }];
}
