import type { ApplicationError } from "../../core/errors/application-error.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { readResponse } from "../../formats/read.js";
import { withCall } from "../call.js";
import { readHttp } from "./from-http.js";
import { type FromResponseOptions, readFetched } from "./read-fetched.js";

/** Restores the error of a failed response, from any server. It reads at most 1 MiB, and never rejects. */
export async function fromResponse(response: Response, options?: FromResponseOptions): Promise<ApplicationError> {
  const site = new Error();
  const { body, headers, url } = response;
  if (body === null || typeof propertyOrUndefined(body, "getReader") === "function") {
    return withCall(readResponse(await readFetched(response, options), options), { url, site });
  }
  // The response of another client, such as axios or got, which has read the body already.
  const status = Number(response.status ?? propertyOrUndefined(response, "statusCode"));
  return readHttp({ status, headers, body: propertyOrUndefined(response, "data") ?? body, url }, site, options);
}
