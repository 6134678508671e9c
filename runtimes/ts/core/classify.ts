import type { ApplicationError } from "./application-error.js";
import { closestCategory } from "./category.js";
import { blank } from "./copy.js";
import { MAX_ERRORS } from "./limits.js";
import { renderValue } from "./message.js";
import { flatCausesOf, isCoded, membersOf } from "./tree.js";
import { toValue } from "./value.js";
import { peek, startWalk, type Walk } from "./walk.js";

/** What is known of an error, coded or foreign. Its causes are read from the thrown value itself. */
export type Facts = Pick<ApplicationError, "category" | "status" | "code" | "message" | "retryable"> &
  Partial<ApplicationError>;

/** Matched against a foreign error's name and its code. */
const KINDS = Object.entries({
  Timeout: /^TimeoutError$|^E[A-Z_]*TIMED?OUT$|^UND_ERR_\w+_TIMEOUT$/,
  Cancelled: /^(AbortError|ABORT_ERR|ERR_CANCELED)$/,
  Unavailable: /^(E(CONN|HOST|NET)[A-Z]+|ENOTFOUND|EAI_AGAIN|EPIPE|UND_ERR_SOCKET)$/,
  FileError:
    /^(E(NOENT|ACCES|PERM|EXIST|ISDIR|NOTDIR|NOTEMPTY|MFILE|NOSPC|ROFS|BUSY|BADF|LOOP|IO|NAMETOOLONG)|ERR_FS_\w+)$/,
});

export function textOf(value: unknown, key: string, walk?: Walk): string {
  const text = peek(value, key, walk);
  return typeof text === "string" ? text : "";
}

function kindOf(value: unknown, search: { left: number }): [category: string, code: string] {
  const code = textOf(value, "code");
  const name = textOf(value, "name");
  const category = KINDS.find(([, pattern]) => pattern.test(code) || pattern.test(name))?.[0];
  if (category || code || membersOf(value) || search.left < 0) return [category ?? "Unknown", code];
  // `fetch failed` says nothing by itself; its causes do.
  const causes = flatCausesOf(value);
  search.left -= causes.length;
  const [first, ...others] = causes.some(isCoded) ? [] : causes.map((cause) => kindOf(cause, search));
  return first && others.every(([other]) => other === first[0]) ? first : ["Unknown", ""];
}

/** States any thrown value that is not a coded error as an internal error. */
export function classify(value: unknown, walk: Walk = startWalk()): Facts {
  const [kind, ownCode] = kindOf(value, { left: MAX_ERRORS });
  const { name: category, status, code, message, retryable } = closestCategory(kind);
  const ownMessage = peek(value, "message", walk);
  const name = textOf(value, "name");
  return {
    category,
    status,
    code: ownCode || code,
    message: (typeof ownMessage === "string" ? ownMessage : print(value, walk)) || message,
    retryable,
    // A subclass that sets no name inherits "Error".
    type: (name !== "Error" && name) || textOf(value && peek(value, "constructor"), "name") || undefined,
    stack: textOf(value, "stack", walk),
    visibility: "internal",
  };
}

function print(value: unknown, walk: Walk): string {
  return value && typeof value === "object" ? renderValue(toValue(value, walk)) : String(value);
}

function isErrorLike(value: unknown): value is Error {
  return typeof peek(value, "message") === "string";
}

/** Errors stay as they are, from whichever realm. Any other thrown value becomes the message of one. */
export function asError(value: unknown): Error {
  return isErrorLike(value) ? value : Object.assign(blank(Error, print(value, startWalk())), { stack: "" });
}
