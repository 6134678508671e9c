import { type ApplicationError, type Catalog, toDescription } from "../../index.js";
import { readResponse } from "../read.js";

export type Headers = Record<string, string>;

/** Reads a response whose body is the given text, or else the JSON of the given value. */
export function read(status: number, body: unknown, headers: Headers = {}, catalogs: Catalog[] = []): ApplicationError {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return readResponse({ status, headers: new Map(Object.entries(headers)), body: Buffer.from(text) }, { catalogs });
}

/** Every member of what `read` gives, so that a test also sees those that should be absent. */
export function described(status: number, body: unknown, headers: Headers = {}) {
  const { retryable, ...members } = toDescription(read(status, body, headers));
  return retryable ? { ...members, retryable } : members;
}
