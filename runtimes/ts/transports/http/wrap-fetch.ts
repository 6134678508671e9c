import { readResponse } from "../../formats/read.js";
import { type Fetch, failingFetch } from "./failing-fetch.js";
import type { FromResponseOptions } from "./read-fetched.js";

/**
 * A `fetch` that sends the current correlation ID on, and rejects with an errwire error: the restored one for a failed
 * response, and one of the right category for a network failure, a time-out or an abort.
 */
export function wrapFetch(fetch: typeof globalThis.fetch, options?: FromResponseOptions): Fetch {
  return failingFetch(fetch, readResponse, options);
}
