import { Code, ConnectError, type Interceptor, type StreamRequest, type UnaryRequest } from "@connectrpc/connect";
import type { ApplicationError } from "../../core/errors/application-error.js";
import { ORIGINAL } from "../../core/model/definition.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { openContext } from "../../transports/context.js";
import { correlate, REQUEST_ID } from "../../transports/correlation.js";
import { type BoundaryOptions, checkNames, checkOptions } from "../../transports/options.js";
import { answerRpc, type Trailer } from "../../transports/rpc.js";
import { isFromClient, restoredCause } from "../../transports/stock-status.js";
import { fromConnectError } from "./client.js";
import { interceptStream } from "./intercept-stream.js";

function recognise(thrown: unknown): ApplicationError | undefined {
  return thrown instanceof ConnectError && isFromClient(thrown) ? fromConnectError(thrown) : undefined;
}

/** The metadata of a handler's own error. That of a client's error is a dependency's. */
function ownMetadata(thrown: unknown): Trailer[] {
  const error = propertyOrUndefined(thrown, ORIGINAL) ?? thrown;
  return error instanceof ConnectError && !isFromClient(error) && !restoredCause(error) ? [...error.metadata] : [];
}

/** The signal is also aborted when the caller's deadline passes, which is a time-out. */
function hasHungUp({ signal }: UnaryRequest | StreamRequest): boolean {
  return signal.aborted && ConnectError.from(signal.reason).code !== Code.DeadlineExceeded;
}

/** A boundary for a Connect server. Put it first in `interceptors`, so that it answers for the others too. */
export function boundary(options: BoundaryOptions<UnaryRequest | StreamRequest> = {}): Interceptor {
  checkNames(options);
  checkOptions(options);
  return (next) => async (request) => {
    const { requestMethod: method, url } = request;
    const header = (name: string) => request.header.get(name);
    const id = correlate(header, url);
    const context = await openContext();

    function toConnectError(thrown: unknown): ConnectError {
      const exchange = { request, method, url, header, correlationId: id, recognise, hungUp: hasHungUp(request) };
      const { status, trailers } = answerRpc(thrown, exchange, options, ownMetadata(thrown));
      // Connect sends no cause, and an interceptor further out may log it.
      const error = new ConnectError(status.message, status.code, undefined, undefined, thrown);
      for (const [name, value] of trailers) error.metadata.append(name, `${value}`);
      error.details = status.details.map(({ typeName, value }) => ({ type: typeName, value }));
      return error;
    }

    function guard<T>(step: () => Promise<T>): Promise<T> {
      return context.run(id, async () => {
        try {
          return await step();
        } catch (thrown) {
          throw toConnectError(thrown);
        }
      });
    }

    const response = await guard(() => next(request));
    if (!response.header.has(REQUEST_ID)) response.header.set(REQUEST_ID, id);
    return response.stream ? { ...response, message: interceptStream(response.message, guard) } : response;
  };
}
