import { exceeds } from "../../core/model/limits.js";
import { isRecord } from "../../core/model/value.js";
import { errorMarks, violationSteps, wholeObjectKeys } from "../gen/basics.js";
import { type Draft, NO_HEAD } from "./draft.js";
import { asPath, asText } from "./kinds.js";
import { plainName } from "./plain-name.js";
import { type Kind, Reading } from "./rules.js";

// A path is repeated for each error below it, so without these a small body could ask for gigabytes.
const MAX_VALUES = 10_000;
const MAX_PATH_BYTES = 256;
const MAX_DEPTH = 32;

/** One error, if the value is an object that says anything of one. */
function readItem(value: unknown): Draft | undefined {
  // An object of nothing but lists and objects holds the errors of fields that may well be called `name` or `path`.
  if (!isRecord(value) || Object.values(value).every((member) => typeof member === "object")) return undefined;
  const item = new Reading({ ...value }, NO_HEAD).run(violationSteps);
  return item.field || item.description || item.code ? item : undefined;
}

function below(path: string, inner: string): string {
  return path && inner && inner[0] !== "[" ? `${path}.${inner}` : path + inner;
}

/** It gives nothing unless all that the value holds is an error, so that the caller keeps the whole value. */
function readViolations(whole: unknown, onlyInLists: boolean): Draft[] | undefined {
  const found: Draft[] = [];
  let room = MAX_VALUES;
  const visit = (value: unknown, path: string, depth: number, index?: number): boolean => {
    if (room-- <= 0 || depth > MAX_DEPTH || exceeds(path, MAX_PATH_BYTES)) return false;
    const isItem = index !== undefined;
    if (typeof value === "string")
      return (isItem || !onlyInLists) && found.push({ field: path, description: value }) > 0;
    const isMarked = () => depth > 0 && isRecord(value) && new Reading(value, NO_HEAD).first(asText, errorMarks);
    const item = isItem || (!onlyInLists && isMarked()) ? readItem(value) : undefined;
    if (item)
      return found.push({ ...item, field: item.field === path ? path : below(path, `${item.field ?? ""}`) }) > 0;
    const here = isItem ? `${path}[${index}]` : path;
    if (Array.isArray(value)) return value.every((each, at) => visit(each, here, depth + 1, at));
    const pathOf = (key: string) => (wholeObjectKeys.includes(plainName(key)) ? here : below(here, asPath(key) ?? ""));
    return isRecord(value) && Object.entries(value).every(([key, each]) => visit(each, pathOf(key), depth + 1));
  };
  return typeof whole === "object" && visit(whole, "", 0) ? found : undefined;
}

/** Field errors: a list of objects or of texts, or a map from fields to those, at any depth. */
export const asViolations: Kind = (value) => readViolations(value, false);

/** The same where nothing but the shape tells them from other data: at least one, and each in a list. */
export const asFieldLists: Kind = (value) => {
  const found = readViolations(value, true);
  return found?.length ? found : undefined;
};

export const asFieldError: Kind = (value) => (readItem(value)?.field ? true : undefined);

/** An error that names no field. */
export const asPlainError: Kind = (value) => {
  const item = readItem(value);
  return item && !item.field ? true : undefined;
};
