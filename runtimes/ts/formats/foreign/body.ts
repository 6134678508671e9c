import { isRecord } from "../../core/model/value.js";
import { readDescription } from "../bodies/description.js";
import { asDebugName, descriptionPaths } from "../gen/basics.js";
import type { Draft, Head } from "./draft.js";
import { plainName } from "./plain-name.js";
import { type Format, type Kind, Reading } from "./rules.js";

export interface ReadBody {
  readonly source: Draft;
  readonly foreign: boolean;
  /** The code that a catalog may declare the error by, in the place of its domain and its code. */
  readonly declaredAs?: unknown;
}

const asOwnDescription: Kind = (value) =>
  isRecord(value) && typeof value.category === "string" && typeof value.retryable === "boolean" ? value : undefined;

/** The description that a response's JSON stands for, by the first of the formats that fits. It takes the JSON over. */
export function readBody(json: unknown, head: Head, formats: readonly Format[]): ReadBody | undefined {
  const body = Array.isArray(json) ? bodyOfList(json) : json;
  if (!isRecord(body)) return undefined;
  const described = readDescription(body, head);
  if (described) return { source: described, foreign: typeof described.retryable !== "boolean" };
  const reading = new Reading(body, head);
  const embedded = reading.first(asOwnDescription, descriptionPaths);
  if (isRecord(embedded)) return { source: embedded, foreign: false };

  const format = formats.find(({ when }) => reading.holds(when));
  if (!format) return undefined;
  const { declared_as: declaredAs, ...draft } = reading.run(format.steps);
  if (format.needs?.every((member) => [draft[member] ?? []].flat().length === 0)) return undefined;
  const rest = Object.entries(body).filter(([, value]) => value !== null && value !== "");
  const isDebugData = ([key]: [string, unknown]) => asDebugName(plainName(key), head) !== undefined;
  draft.details = { ...Object.fromEntries(rest.filter((entry) => !isDebugData(entry))), ...Object(draft.details) };
  draft.context = { ...Object.fromEntries(rest.filter(isDebugData)), ...Object(draft.context) };
  return { source: draft, foreign: true, declaredAs };
}

/** A stream or a batch fails by its first item with an `error`. Any other list is one of errors. */
function bodyOfList(list: readonly unknown[]): unknown {
  const failed = list.find((item) => isRecord(item) && isRecord(item.error));
  return failed ?? (list.length === 1 && isRecord(list[0]) ? list[0] : { errors: list });
}
