import { ConnectError, type Interceptor, type StreamRequest, type UnaryRequest } from "@connectrpc/connect";
import type { ApplicationError } from "../../core/application-error.js";
import { openContext } from "../../transports/context.js";
import { correlate, REQUEST_ID } from "../../transports/correlation.js";
import { type BoundaryOptions, checkNames, checkOptions } from "../../transports/options.js";
import { answerRpc } from "../../transports/rpc.js";
import { isFromClient } from "../../transports/stock-status.js";
import { fromConnectError } from "./client.js";
import { interceptStream } from "./intercept-stream.js";

function recognise(thrown: unknown): ApplicationError | undefined {
  return thrown instanceof ConnectError && isFromClient(thrown) ? fromConnectError(thrown) : undefined;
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
      const exchange = { request, method, url, header, correlationId: id, recognise };
      const { status, correlationId } = answerRpc(thrown, exchange, options);
      const error = new ConnectError(status.message, status.code, { [REQUEST_ID]: correlationId });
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
    response.header.set(REQUEST_ID, id);
    return response.stream ? { ...response, message: interceptStream(response.message, guard) } : response;
  };
}
