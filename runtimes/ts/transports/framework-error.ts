import type { ApplicationError } from "../core/application-error.js";
import { closestCategory, isErrorStatus } from "../core/category.js";
import { classOfCategory } from "../core/category-class.js";
import { amend } from "../core/copy.js";
import { ORIGINAL } from "../core/definition.js";
import { peek } from "../core/walk.js";
import { toApplicationError } from "../core/wrap.js";
import { parseRetryAfter } from "../formats/retry-after.js";
import { textOf } from "./text-of.js";

/** A foreign error in a category that is known from elsewhere. It stays internal, and keeps its stack and causes. */
export function recategorise(thrown: unknown, name: string | undefined, status?: number): ApplicationError {
  const category = closestCategory(name, status);
  // Without a code of its own, it would pass for a wrapper and answer as its cause.
  const code = textOf(thrown, "code") || category.code;
  const facts = Object.fromEntries(["message", "stack", "cause"].map((key) => [key, peek(thrown, key)]));
  const { type } = toApplicationError(thrown);
  return amend(
    toApplicationError({ ...facts, message: facts.message || peek(thrown, "details") || category.message, code }),
    {
      category: category.name,
      status: status ?? category.status,
      retryable: category.retryable,
      type,
      ...{ [ORIGINAL]: thrown },
    },
    classOfCategory(category.name),
  );
}

/**
 * The status of an error that was made to be a server's answer. Each kind is known by a mark of its own, since an HTTP
 * client's error has a `status` too, and that one is a dependency's.
 */
function statusOf(thrown: unknown): unknown {
  if (peek(thrown, "isBoom") === true) {
    return peek(peek(thrown, "data"), "isResponseError") ? undefined : peek(peek(thrown, "output"), "statusCode");
  }
  const name = textOf(thrown, "name");
  if (name === "FastifyError" || textOf(thrown, "code").startsWith("FST_")) return peek(thrown, "statusCode");
  const isHttpErrors = typeof peek(thrown, "expose") === "boolean";
  const isHono = typeof peek(thrown, "getResponse") === "function";
  // Express gives a status to the URIError of a path that cannot be decoded.
  return isHttpErrors || isHono || name === "URIError" ? peek(thrown, "status") : undefined;
}

/** A header that a framework's error asks for, as the 401 of Basic authentication does. */
export function frameworkHeader(thrown: unknown, name: string): string | undefined {
  const headers = peek(peek(thrown, "res") ?? peek(thrown, "output") ?? thrown, "headers") ?? {};
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers);
  const value = entries.find(([key]) => key.toLowerCase() === name)?.[1];
  return value !== undefined && /^[ -~]+$/.test(String(value)) ? String(value) : undefined;
}

export function isFrameworkError(thrown: unknown): boolean {
  return isErrorStatus(statusOf(thrown));
}

/** The error of http-errors, Boom, Fastify or Hono with its status kept. Nothing for any other value. */
export function fromFrameworkError(thrown: unknown): ApplicationError | undefined {
  const status = statusOf(thrown);
  if (!isErrorStatus(status)) return undefined;
  const error = recategorise(thrown, undefined, status);
  const retryAfterMs = parseRetryAfter(frameworkHeader(thrown, "retry-after"));
  return retryAfterMs === undefined ? error : amend(error, { retryAfterMs });
}
