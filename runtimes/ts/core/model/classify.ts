import { closestCategory } from "./category.js";
import type { CodedError } from "./coded-error.js";
import { errorWithoutStack } from "./copy.js";
import { RECEIVED } from "./definition.js";
import { MAX_ERRORS } from "./limits.js";
import { renderValue } from "./message.js";
import { type Foreign, flatten, isCoded, readForeign } from "./tree.js";
import { NO_ENTRIES, toValue } from "./value.js";
import { clip, propertyOrUndefined, startWalk, type Walk } from "./walk.js";

/** What is known of an error, coded or foreign. */
export type Facts = Pick<CodedError, "category" | "status" | "code" | "message" | "retryable"> &
  Partial<Omit<CodedError, "causes">> & { readonly causes?: readonly unknown[] };

/** Whether even the error's code and message are kept from the public. */
export function isInternal(error: Facts): boolean {
  const { domain } = error[RECEIVED]?.sent ?? error;
  return (error.visibility || "public") !== "public" || (!domain && error.status >= 500);
}

/** Matched against a foreign error's name and its code. */
const KINDS = Object.entries({
  Timeout: /^TimeoutError$|^E[A-Z_]*TIMED?OUT$|^UND_ERR_\w+_TIMEOUT$/,
  Cancelled: /^(AbortError|ABORT_ERR|ERR_CANCELED)$/,
  Unavailable: /^(E(CONN|HOST|NET)[A-Z]+|ENOTFOUND|EAI_AGAIN|EPIPE|ERR_NETWORK|UND_ERR_(SOCKET|RES_CONTENT\w+))$/,
  FileError:
    /^(E(NOENT|ACCES|PERM|EXIST|ISDIR|NOTDIR|NOTEMPTY|MFILE|NOSPC|ROFS|BUSY|BADF|LOOP|IO|NAMETOOLONG)|ERR_FS_\w+)$/,
});

function ownKind(value: unknown, { name, code, message, causes }: Foreign): string | undefined {
  // axios has no codes of their own for its time-out, and for a body that breaks off.
  if (propertyOrUndefined(value, "isAxiosError") && !causes.length) {
    if (code === "ECONNABORTED") return message === "Request aborted" ? "Cancelled" : "Timeout";
    if (message === "stream has been aborted") return "Unavailable";
  }
  const kind = KINDS.find(([, pattern]) => pattern.test(code) || pattern.test(name))?.[0];
  if (kind !== "Cancelled") return kind;
  // Node gives a signal's reason as the cause, and axios leaves it in the request's settings.
  const reason =
    causes[0] ?? propertyOrUndefined(propertyOrUndefined(propertyOrUndefined(value, "config"), "signal"), "reason");
  return propertyOrUndefined(reason, "name") === "TimeoutError" ? "Timeout" : kind;
}

function kindOf(value: unknown, foreign: Foreign, search: { left: number }): [category: string, code: string] {
  const { name, code, causes, isGroup } = foreign;
  const category = (code || name !== "Error") && ownKind(value, foreign);
  if (category || code || isGroup || !causes.length || search.left < 0) return [category || "Unknown", code];
  // `fetch failed` says nothing by itself; its causes do.
  const flat = flatten(causes);
  search.left -= flat.length;
  let first: [string, string] | undefined;
  for (const cause of flat) {
    const kind = isCoded(cause) ? undefined : kindOf(cause, readForeign(cause), search);
    first ??= kind;
    if (!kind || kind[0] !== first?.[0]) return ["Unknown", ""];
  }
  return first ?? ["Unknown", ""];
}

/** States any thrown value that is not a coded error as an internal error. Its causes are still what was thrown. */
export function classify(value: unknown, walk: Walk = startWalk()): Facts {
  const foreign = readForeign(value, walk);
  const [kind, ownCode] = kindOf(value, foreign, { left: MAX_ERRORS });
  const { name: category, status, code, message, retryable } = closestCategory(kind);
  // A subclass that sets no name inherits "Error".
  const maker = foreign.name && foreign.name !== "Error" ? foreign : value && propertyOrUndefined(value, "constructor");
  const type = maker === Error ? "Error" : propertyOrUndefined(maker, "name");
  const stack = propertyOrUndefined(value, "stack", walk);
  return {
    category,
    status,
    code: ownCode || code,
    message: (foreign.message ?? print(value, walk)) || message,
    retryable,
    type: typeof type === "string" ? type : undefined,
    causes: foreign.causes,
    context: foreign.message === undefined ? NO_ENTRIES : plainFields(value),
    stack: typeof stack === "string" ? stack : "",
    visibility: "internal",
  };
}

const NOT_CONTEXT = /^(_|(name|message|code|stack|cause)$)|passw|secret|token|key|auth|cookie|credential|ur[il]/i;

/** An error's own plain values, such as a database's `table`. HTTP clients keep credentials in their objects. */
function plainFields(error: unknown): Record<string, unknown> {
  const fields: [string, unknown][] = [];
  try {
    for (const name of Object.keys(Object(error))) {
      const value = !NOT_CONTEXT.test(name) && fields.length < 32 ? propertyOrUndefined(error, name) : "";
      if (value === "" || !["string", "number", "bigint", "boolean"].includes(typeof value)) continue;
      fields.push([name, typeof value === "string" ? clip(value, 1024) : value]);
    }
  } catch {
    // A proxy may refuse to list them.
  }
  return fields.length ? Object.fromEntries(fields) : NO_ENTRIES;
}

function print(value: unknown, walk: Walk): string {
  return value && typeof value === "object" ? renderValue(toValue(value, walk)) : String(value);
}

function isErrorLike(value: unknown): value is Error {
  return typeof propertyOrUndefined(value, "message") === "string";
}

/** Errors stay as they are, from whichever realm. Any other thrown value becomes the message of one. */
export function asError(value: unknown): Error {
  return isErrorLike(value) ? value : Object.assign(errorWithoutStack(Error, print(value, startWalk())), { stack: "" });
}
