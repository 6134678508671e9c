import { Code, ConnectError, type Interceptor } from "@connectrpc/connect";
import type { ApplicationError } from "../../core/errors/application-error.js";
import { toApplicationError } from "../../core/errors/wrap.js";
import { copyWith } from "../../core/model/copy.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { readStatus } from "../../formats/rpc-status.js";
import { withCall } from "../../transports/call.js";
import { currentCorrelationId } from "../../transports/context.js";
import { REQUEST_ID } from "../../transports/correlation.js";
import { attachedCall, attachRestored, restoredCause } from "../../transports/stock-status.js";
import { interceptStream } from "./intercept-stream.js";

/** Restores the error of a failed Connect call, from any server. It never throws. */
export function fromConnectError(error: unknown, options?: DecodeOptions): ApplicationError {
  if (!(error instanceof ConnectError)) return toApplicationError(error);
  const attached = restoredCause(error);
  if (attached && !options?.catalogs) return attached;
  return withCall(read(error, attached, options), attachedCall(error) ?? { site: error });
}

function read(error: ConnectError, attached: ApplicationError | undefined, options?: DecodeOptions): ApplicationError {
  const details = error.details.flatMap((it) => ("type" in it ? [{ typeName: it.type, value: it.value }] : []));
  // Connect joins a stream's headers and trailers, and both hold the ID.
  const correlationId = error.metadata.get(REQUEST_ID)?.replace(/^(.+), \1$/, "$1");
  const restored = readStatus({ code: error.code, message: error.rawMessage, details, correlationId }, options);
  // A failed connection has its reason there.
  const cause = attached ? attached.cause : error.cause;
  return cause instanceof Error && !restored.cause ? copyWith(restored, { causes: [cause] }) : restored;
}

/**
 * Sends the current correlation ID on, and makes the restored error the `cause` of each `ConnectError`, where `find`
 * and `fromConnectError` take it from. Connect lets a call reject with no other class.
 */
export function clientInterceptor(options?: DecodeOptions): Interceptor {
  return (next) => async (request) => {
    const id = currentCorrelationId();
    if (id && !request.header.has(REQUEST_ID)) request.header.set(REQUEST_ID, id);
    const call = { method: request.requestMethod, url: request.url, site: new Error() };
    const restore = (thrown: unknown): never => {
      // After a deadline, Connect rejects with the signal's reason, whatever is thrown here.
      const { aborted, reason } = request.signal;
      const error = aborted ? ConnectError.from(reason, Code.Canceled) : ConnectError.from(thrown);
      throw attachRestored(error, withCall(read(error, restoredCause(error), options), call), call);
    };
    const response = await next(request).catch(restore);
    if (!response.stream) return response;
    return { ...response, message: interceptStream(response.message, (step) => step().catch(restore)) };
  };
}
