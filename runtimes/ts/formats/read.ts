import type { ApplicationError } from "../core/application-error.js";
import { isErrorStatus } from "../core/category.js";
import { parseExactly } from "../core/json-text.js";
import { MAX_BYTES, TOO_LARGE } from "../core/limits.js";
import { withoutDetails } from "../core/mask.js";
import { type DecodeOptions, restore } from "../core/restore.js";
import { isRecord } from "../core/value.js";
import { readDescription } from "./bodies/description.js";
import { READERS } from "./bodies/readers.js";
import type { Head } from "./foreign/draft.js";
import { refusalOf } from "./refusal.js";
import { completeByHeaders } from "./response-headers.js";

export interface ReceivedResponse extends Head {
  readonly body: Uint8Array;
  /** Why `body` is not the whole body. */
  readonly unreadable?: string | undefined;
}

const EXCERPT_LENGTH = 512;

/** Restores the error that a response stands for, whatever its format. It never throws. */
export function readResponse(response: ReceivedResponse, options?: DecodeOptions): ApplicationError {
  let reason = response.unreadable || (response.body.length > MAX_BYTES ? TOO_LARGE : undefined);
  const body = reason ? undefined : parseObject(response.body);
  const read = body && readBody(body, response);
  if (read) {
    const error = restoreAnswer(read.source, read.foreign, response, options);
    reason = refusalOf(error, read.source.code);
    if (!reason) return error;
  }
  const facts = { body: excerpt(response.body), content_type: response.header("content-type"), unreadable: reason };
  const context = Object.fromEntries(Object.entries(facts).filter(([, text]) => text));
  return restoreAnswer({ context }, true, response, options);
}

function parseObject(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    const json = parseExactly(new TextDecoder().decode(bytes));
    // Google's streaming methods wrap their error in an array.
    const body: unknown = Array.isArray(json) && json.length === 1 ? json[0] : json;
    return isRecord(body) ? body : undefined;
  } catch {
    return undefined;
  }
}

function readBody(
  body: Record<string, unknown>,
  head: Head,
): { source: Record<string, unknown>; foreign: boolean } | undefined {
  const description = readDescription(body, head);
  if (description) return { source: description, foreign: typeof description.retryable !== "boolean" };
  for (const read of READERS) {
    const source = read(body, head);
    if (source) return { source, foreign: true };
  }
  return undefined;
}

function restoreAnswer(
  source: Record<string, unknown>,
  foreign: boolean,
  head: Head,
  options: DecodeOptions | undefined,
): ApplicationError {
  if (isErrorStatus(head.status) && (foreign || !source.status)) source.status = head.status;
  completeByHeaders(source, head, foreign);
  // A status outside 400-599 says nothing, and a description with nothing in it would be refused.
  if (!(source.category || source.status || source.code || source.message)) source.category = "Unknown";
  return restore(source, options, foreign);
}

function excerpt(bytes: Uint8Array): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 4 * EXCERPT_LENGTH + 3));
  return withoutDetails([...start].slice(0, EXCERPT_LENGTH).join(""));
}
