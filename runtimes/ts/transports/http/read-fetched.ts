import { MAX_BYTES, TOO_LARGE } from "../../core/model/limits.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import type { ReceivedResponse } from "../../formats/response.js";
import { headerMap } from "../header-reader.js";
import { textOf } from "../text-of.js";

export interface FromResponseOptions extends DecodeOptions {
  /** How long to wait for the whole body of a failed response. The default is 2,000. */
  readonly bodyTimeoutMs?: number | undefined;
}

// A longer delay overflows, and the timer then fires at once.
const LONGEST_DELAY = 2 ** 31 - 1;

/** Collects the body's chunks, and gives the reason where it could not be read to its end. */
async function collectBody(body: ReadableStream<Uint8Array>, chunks: Uint8Array[], timeoutMs: number) {
  if (body.locked) return "the body was already read";
  const reader = body.getReader();
  let reason: string | undefined;
  const stop = (why: string) => {
    reason ??= why;
    // Not awaited: for a cloned response, it settles only when the clone is done too.
    reader.cancel().catch(() => {});
  };
  const timer = setTimeout(stop, Math.min(timeoutMs, LONGEST_DELAY), `the body did not end within ${timeoutMs} ms`);
  try {
    for (let size = 0; !reason; ) {
      const { done, value } = await reader.read();
      if (done) break;
      chunks.push(value.subarray(0, MAX_BYTES - size));
      size += value.length;
      if (size > MAX_BYTES) stop(TOO_LARGE);
    }
  } catch (thrown) {
    stop(`the body broke off: ${textOf(thrown, "message")}`);
  }
  clearTimeout(timer);
  return reason;
}

function join(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** A fetched response with at most 1 MiB of its body. It never rejects. */
export async function readFetched(response: Response, options?: FromResponseOptions): Promise<ReceivedResponse> {
  const chunks: Uint8Array[] = [];
  const unreadable = response.body && (await collectBody(response.body, chunks, options?.bodyTimeoutMs ?? 2000));
  return {
    status: response.status,
    headers: headerMap(response.headers),
    body: join(chunks),
    unreadable: unreadable ?? undefined,
  };
}
