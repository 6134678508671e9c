import type { ApplicationError } from "../../core/application-error.js";
import { closestCategory, isErrorStatus } from "../../core/category.js";
import { fromDescription } from "../../core/decode.js";
import type { DecodeOptions } from "../../core/restore.js";
import { peek } from "../../core/walk.js";
import { toApplicationError } from "../../core/wrap.js";
import { withCall } from "../../transports/call.js";
import { readHttp } from "../../transports/http/from-http.js";
import { textOf } from "../../transports/text-of.js";

/** Restores the error of a failed tRPC call, from any server. It never throws. */
export function fromTrpc(failure: unknown, options?: DecodeOptions): ApplicationError {
  if (textOf(failure, "name") !== "TRPCClientError") return toApplicationError(failure);
  const site = new Error();
  const data = peek(failure, "data");
  const status = peek(data, "httpStatus");
  const stock = isErrorStatus(status) && {
    category: closestCategory(undefined, status).name,
    status,
    code: textOf(data, "code"),
    message: textOf(failure, "message"),
  };
  const description = peek(data, "errwire") ?? stock;
  if (description) return withCall(fromDescription(description, options), { url: textOf(data, "path"), site });

  // Something before the server has answered, such as a proxy or an HTTP boundary.
  const meta = peek(failure, "meta");
  const response = peek(meta, "response");
  const received = peek(response, "status");
  if (!isErrorStatus(received)) return toApplicationError(peek(failure, "cause") ?? failure);
  const [headers, url] = [Object(peek(response, "headers")), textOf(response, "url")];
  return readHttp({ status: received, headers, body: peek(meta, "responseJSON"), url }, site, options);
}
