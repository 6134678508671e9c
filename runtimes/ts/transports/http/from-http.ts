import type { ApplicationError } from "../../core/errors/application-error.js";
import { MAX_BYTES } from "../../core/model/limits.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { readResponse } from "../../formats/read.js";
import type { ReceivedResponse } from "../../formats/response.js";
import { withCall } from "../call.js";
import { type AnyHeaders, headerMap } from "../header-reader.js";

/** A failed response, as any HTTP client gives it. */
export interface HttpResponse {
  readonly status: number | undefined;
  readonly headers?: AnyHeaders | undefined;
  /** Text, bytes, or JSON that the client has parsed. */
  readonly body?: unknown;
  /** What was called, for the operator. */
  readonly method?: string | undefined;
  readonly url?: string | URL | undefined;
}

function bytesOf(body: unknown): Pick<ReceivedResponse, "body" | "unreadable"> {
  const encode = (text: string) => new TextEncoder().encode(text.slice(0, MAX_BYTES + 1));
  if (typeof body === "string" || body === undefined || body === null) return { body: encode(body ?? "") };
  if (ArrayBuffer.isView(body)) return { body: new Uint8Array(body.buffer, body.byteOffset, body.byteLength) };
  if (body instanceof ArrayBuffer) return { body: new Uint8Array(body) };
  if (["pipe", "getReader", "arrayBuffer"].some((method) => typeof propertyOrUndefined(body, method) === "function")) {
    return { body: encode(""), unreadable: "the body is a stream that was not read" };
  }
  try {
    return { body: encode(JSON.stringify(body, (_, value) => (typeof value === "bigint" ? `${value}` : value)) ?? "") };
  } catch {
    return { body: encode(""), unreadable: "the body is not JSON" };
  }
}

/** `fromHttp`, for a client's adapter that knows better where the call was made. */
export function readHttp(response: HttpResponse, site: unknown, options?: DecodeOptions): ApplicationError {
  const { status = 0, headers, body, method, url } = response;
  const received = { status, headers: headerMap(headers), ...bytesOf(body) };
  return withCall(readResponse(received, options), { method, url, site });
}

/** Restores the error of a failed response whose body is at hand, from any server. It never throws. */
export function fromHttp(response: HttpResponse, options?: DecodeOptions): ApplicationError {
  return readHttp({ ...response }, new Error(), options);
}
