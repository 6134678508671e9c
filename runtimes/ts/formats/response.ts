import type { ApplicationError } from "../core/errors/application-error.js";
import { isErrorStatus } from "../core/model/category.js";
import { parseExactly } from "../core/model/json-text.js";
import { MAX_BYTES, TOO_LARGE } from "../core/model/limits.js";
import { withoutDetails } from "../core/model/mask.js";
import { declaredClass } from "../core/read/lookup.js";
import { type DecodeOptions, restore } from "../core/read/restore.js";
import { type ReadBody, readBody } from "./foreign/body.js";
import { type Head, headerOf } from "./foreign/draft.js";
import { restoreForeign } from "./foreign/restore.js";
import type { Format } from "./foreign/rules.js";
import { refusalOf } from "./refusal.js";
import { completeByHeaders } from "./response-headers.js";

export interface ReceivedResponse extends Head {
  readonly body: Uint8Array;
  /** Why `body` is not the whole body. */
  readonly unreadable?: string | undefined;
}

export type ResponseReader = (response: ReceivedResponse, options?: DecodeOptions) => ApplicationError;

const EXCERPT_LENGTH = 512;

/** Restores the error of a response that is errwire's or in one of the formats, or else goes by its status and headers. */
export function restoreResponse(
  response: ReceivedResponse,
  formats: readonly Format[],
  options?: DecodeOptions,
): ApplicationError {
  let reason = response.unreadable || (response.body.length > MAX_BYTES ? TOO_LARGE : undefined);
  const read = reason ? undefined : readBody(parse(response.body), response, formats);
  if (read) {
    const error = restoreAnswer(read, response, options);
    reason = refusalOf(error, read.source.code);
    if (!reason) return error;
  }
  const facts = { body: excerpt(response.body), content_type: headerOf(response, "content-type"), unreadable: reason };
  const context = Object.fromEntries(Object.entries(facts).filter(([, text]) => text));
  return restoreAnswer({ source: { context }, foreign: true }, response, options);
}

function parse(bytes: Uint8Array): unknown {
  try {
    return parseExactly(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function restoreAnswer(read: ReadBody, head: Head, options: DecodeOptions | undefined): ApplicationError {
  const { source, foreign, declaredAs } = read;
  if (typeof declaredAs === "string" && declaredClass(options?.catalogs ?? [], undefined, declaredAs)) {
    Object.assign(source, { domain: "", code: declaredAs });
  }
  if (isErrorStatus(head.status) && (foreign || (source.status ?? 0) === 0)) source.status = head.status;
  completeByHeaders(source, head, foreign);
  // A status outside 400-599 says nothing, and a description with nothing in it would be refused.
  if (!(source.category || source.status || source.code || source.message)) source.category = "Unknown";
  return foreign ? restoreForeign(source, options) : restore(source, options);
}

function excerpt(bytes: Uint8Array): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 4 * EXCERPT_LENGTH + 3));
  return withoutDetails([...start].slice(0, EXCERPT_LENGTH).join(""));
}
