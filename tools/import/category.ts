import type { Document } from "../../catalog/reader/document.js";
import { quote } from "../../catalog/text/printable.js";
import { fold, words } from "../../catalog/text/words.js";
import { type Category, categories, closestCategory, isErrorStatus } from "../../runtimes/ts/core/model/category.js";
import type { DraftEntry } from "./draft.js";

export interface Classified {
  readonly category: string;
  /** Absent where it is the category's. */
  readonly status: number | undefined;
  /** For the catalog's reader: what the source said, where that could not be kept. */
  readonly remark: string | undefined;
}

/** By folded name: errwire's own, and those of gRPC that differ. */
const NAMED = new Map([
  ...[...categories.keys()].map((name): [string, string] => [fold(name), name]),
  ...Object.entries({
    invalidargument: "BadRequest",
    unauthenticated: "Unauthorized",
    permissiondenied: "Forbidden",
    aborted: "Conflict",
    unimplemented: "Unsupported",
    resourceexhausted: "TooManyRequests",
    deadlineexceeded: "Timeout",
    canceled: "Cancelled",
  }),
]);

const CREDENTIAL = "(?:tokens?|credentials?|api ?key|jwt|session(?! id)|auth(?:entication|orization)?)";
const UNUSABLE = "(?:invalid|expired|missing|revoked|required|wrong|bad|incorrect|failed|no)";
const CALLER = "(?:user|account|ip|client|tenant|member|access)";
const BARRED = "(?:blocked|banned|suspended|locked|disabled|deactivated|frozen)";

/** Both words, in either order. */
function pair(one: string, other: string): RegExp {
  return new RegExp(`\\b(?:${one} (?:is |header )?${other}|${other} (?:access |refresh |bearer )?${one})\\b`);
}

/** The first match wins, so INVALID_TOKEN is no BadRequest. */
const TELLING_WORDS: readonly [RegExp, string][] = [
  [/\b(?:not ?found|no such|not ?exists?)\b/, "NotFound"],
  [/\b(?:already (?:exists?|taken|registered|in use)|duplicated?)\b|^(?!.*\bno\b).* exists$/, "AlreadyExists"],
  [/\b(?:unauthori[sz]ed|unauthenticated|not (?:logged|signed) in|not authenticated)\b/, "Unauthorized"],
  [/\b(?:login (?:required|failed)|(?:wrong|incorrect) password|password (?:wrong|incorrect))\b/, "Unauthorized"],
  [pair(CREDENTIAL, UNUSABLE), "Unauthorized"],
  [/\b(?:forbidden|denied|banned|not (?:permitted|authori[sz]ed))\b/, "Forbidden"],
  [pair(CALLER, BARRED), "Forbidden"],
  [pair("(?:permissions?|privileges?|scopes?)", "(?:insufficient|missing|required|no)"), "Forbidden"],
  [/\b(?:too many (?:requests|attempts)|rate limit(?:ed)?|quota|resource exhausted|throttled)\b/, "TooManyRequests"],
  [/\b(?:time ?out|timed ?out|deadline exceeded)\b/, "Timeout"],
  [/\b(?:unimplemented|not implemented)\b/, "Unsupported"],
  // What is unsupported is mostly a value that the caller chose, and a 501 would page the service's owners.
  [/\b(?:unsupported|not supported)\b/, "BadRequest"],
  [/\bunavailable\b/, "Unavailable"],
  [/\bconflict\b/, "Conflict"],
  [/\bcancell?ed\b/, "Cancelled"],
  [/\binternal\b/, "Internal"],
  [
    /\b(?:invalid|malformed|missing|required|validation|bad request|too (?:long|short|large|big|small))\b/,
    "BadRequest",
  ],
];

/** The numbers of `404`, `404.0`, `4.04E+02`, `HTTP 404 Not Found` or `400, 403`. A sign counts: -503 is no status. */
export function numbersIn(text: string): number[] {
  const numbers = text.normalize("NFKC").match(/(?:(?<!\w)-)?\d+(?:[.,]\d+e\+?\d+|[.,]0+(?!\d))?/gi) ?? [];
  return numbers.map((number) => Number(number.replace(",", ".")));
}

function statedCategory(document: Document, { code, category }: DraftEntry): Category | undefined {
  if (category === undefined) return undefined;
  const name = NAMED.get(fold(category.text)) ?? NAMED.get(fold(category.text).replace(/error$/, ""));
  if (name === undefined) {
    const message = `${quote(category.text)} is not a category of errwire, so ${code.text} keeps it only as a comment`;
    document.warn("unknown-category", category.at, message, "check the category that it got");
  }
  return categories.get(name ?? "");
}

function guessCategory({ code, name }: DraftEntry): Category {
  const text = words(name ?? code.text).join(" ");
  return closestCategory(TELLING_WORDS.find(([pattern]) => pattern.test(text))?.[1]);
}

/** The category is the stated one, else that of the status, else what the words of the code suggest. */
export function classify(document: Document, entry: DraftEntry): Classified {
  const { code, status: given } = entry;
  const numbers = numbersIn(given?.text ?? "");
  const status = numbers.find(isErrorStatus);
  const stated = statedCategory(document, entry);
  const category = stated ?? (status === undefined ? guessCategory(entry) : closestCategory(undefined, status));
  const remarks = entry.category && !stated ? [`category ${quote(entry.category.text)}`] : [];

  if (given !== undefined && status === undefined) {
    const message = `the status ${quote(given.text)} is not within 400-599, so ${code.text} is ${category.name}, with ${category.status}`;
    document.warn("status-replaced", given.at, message, "check the category, and the clients that rely on the status");
    remarks.push(`status ${quote(given.text)}`);
  } else if (given !== undefined && new Set(numbers).size > 1) {
    const message = `an error has one status, so ${code.text} gets ${status} of ${quote(given.text)}`;
    document.warn("several-statuses", given.at, message, "check that it is the right one");
    remarks.push(`status ${quote(given.text)}`);
  } else if (given !== undefined && stated === undefined) {
    const message = `${code.text} gets its category, and so whether to retry, from its status`;
    document.warn("category-from-status", given.at, message, "choose a closer category where there is one");
  } else if (stated === undefined) {
    const message = `${code.text} has no status and no category, so its name makes it ${category.name}`;
    document.warn("category-guessed", code.at, message, "check the category");
  }
  return {
    category: category.name,
    status: status === category.status ? undefined : status,
    remark: remarks.length > 0 ? `Imported with the ${remarks.join(" and the ")}.` : undefined,
  };
}
