// The client for pages. It leaves the formats of other systems out of the bundle.
import type { ApplicationError } from "../../core/errors/application-error.js";
import { problemFormats } from "../../formats/gen/problem.js";
import { type ResponseReader, restoreResponse } from "../../formats/response.js";
import { withCall } from "../call.js";
import { type Fetch, failingFetch } from "./failing-fetch.js";
import { type FromResponseOptions, readFetched } from "./read-fetched.js";

const read: ResponseReader = (response, options) => restoreResponse(response, problemFormats, options);

/** Like `wrapFetch` of `errwire/http`, but it reads only errwire's own form, problem documents and headers. */
export function wrapFetch(fetch: typeof globalThis.fetch, options?: FromResponseOptions): Fetch {
  return failingFetch(fetch, read, options);
}

/** Restores the error of a failed response, by errwire's own form, a problem document or the headers. It never rejects. */
export async function fromResponse(response: Response, options?: FromResponseOptions): Promise<ApplicationError> {
  const call = { url: response.url, site: new Error() };
  return withCall(read(await readFetched(response, options), options), call);
}
