import type { ApplicationError } from "../../core/errors/application-error.js";
import { toApplicationError } from "../../core/errors/wrap.js";
import { closestCategory, isErrorStatus } from "../../core/model/category.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { fromDescription } from "../../core/read/decode.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { withCall } from "../../transports/call.js";
import { readHttp } from "../../transports/http/from-http.js";
import { textOf } from "../../transports/text-of.js";

/** Restores the error of a failed tRPC call, from any server. It never throws. */
export function fromTrpc(failure: unknown, options?: DecodeOptions): ApplicationError {
  if (textOf(failure, "name") !== "TRPCClientError") return toApplicationError(failure);
  const site = new Error();
  const data = propertyOrUndefined(failure, "data");
  const status = propertyOrUndefined(data, "httpStatus");
  const stock = isErrorStatus(status) && {
    category: closestCategory(undefined, status).name,
    status,
    code: textOf(data, "code"),
    message: textOf(failure, "message"),
  };
  const description = propertyOrUndefined(data, "errwire") ?? stock;
  if (description) return withCall(fromDescription(description, options), { url: textOf(data, "path"), site });

  // Something before the server has answered, such as a proxy or an HTTP boundary.
  const meta = propertyOrUndefined(failure, "meta");
  const response = propertyOrUndefined(meta, "response");
  const received = propertyOrUndefined(response, "status");
  if (!isErrorStatus(received)) return toApplicationError(propertyOrUndefined(failure, "cause") ?? failure);
  const [headers, url] = [Object(propertyOrUndefined(response, "headers")), textOf(response, "url")];
  return readHttp({ status: received, headers, body: propertyOrUndefined(meta, "responseJSON"), url }, site, options);
}
