import type { ApplicationError } from "../../core/errors/application-error.js";
import { toApplicationError } from "../../core/errors/wrap.js";
import { copyWith } from "../../core/model/copy.js";
import { isCoded } from "../../core/model/tree.js";
import type { ResponseReader } from "../../formats/response.js";
import { withCall } from "../call.js";
import { currentCorrelationId } from "../context.js";
import { REQUEST_ID } from "../correlation.js";
import { recategorise } from "../recategorise.js";
import { type FromResponseOptions, readFetched } from "./read-fetched.js";

/** All that Chromium, Firefox, Safari and React Native say when the network fails. Node gives the reason as a cause. */
const NETWORK_FAILURE = /^(fetch failed|Failed to fetch|NetworkError|Load failed|Network request failed)/;
const OTHER_SCHEME = /^(?!https?:)[a-z][\w+.-]*:/i;

function fromRejection(thrown: unknown, url: string, signal: AbortSignal | null | undefined): ApplicationError {
  const error = toApplicationError(thrown);
  if (error.category !== "Unknown") return error;
  // `abort(reason)` makes fetch reject with that reason, which may be anything.
  if (signal?.aborted) return recategorise(thrown, "Cancelled");
  const isNetwork = NETWORK_FAILURE.test(error.message) && !error.cause && !OTHER_SCHEME.test(url);
  return isNetwork ? recategorise(thrown, "Unavailable") : error;
}

function isFailure({ ok, status, type }: Response, redirect: RequestRedirect | undefined): boolean {
  // A browser hides the status of a manual redirect and of a `no-cors` response.
  if (ok || status === 304 || type.startsWith("opaque")) return false;
  return !(redirect === "manual" && status >= 300 && status < 400);
}

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** `wrapFetch`, for an entry that says which formats are read. */
export function failingFetch(
  fetch: typeof globalThis.fetch,
  read: ResponseReader,
  options?: FromResponseOptions,
): Fetch {
  return async (input, init) => {
    const request = typeof input === "object" && "headers" in input ? input : undefined;
    const call = {
      method: init?.method ?? request?.method ?? "GET",
      url: request?.url ?? `${input}`,
      site: new Error(),
    };
    const correlationId = currentCorrelationId();
    let response: Response;
    try {
      const headers = new Headers(init?.headers ?? request?.headers);
      if (correlationId && !headers.has(REQUEST_ID)) headers.set(REQUEST_ID, correlationId);
      response = await fetch(input, correlationId ? { ...init, headers } : init);
    } catch (thrown) {
      const error = isCoded(thrown)
        ? thrown
        : withCall(fromRejection(thrown, call.url, init?.signal ?? request?.signal), call);
      throw correlationId && !error.correlationId ? copyWith(error, { correlationId }) : error;
    }
    if (!isFailure(response, init?.redirect ?? request?.redirect)) return response;
    throw withCall(read(await readFetched(response, options), options), call);
  };
}
