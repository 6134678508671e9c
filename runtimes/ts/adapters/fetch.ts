import { reportLate } from "../transports/boundary.js";
import { runInContext } from "../transports/context.js";
import { extend } from "../transports/exchange.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { correlateRequest, fetchExchange, respond } from "../transports/http/to-response.js";
import { finishResponse, fromMalformedJson, watchedJson } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";
import { isControlFlow } from "./control-flow.js";

/** Puts a boundary around a Fetch handler. Further arguments, such as a route's parameters, are passed on. */
export function boundary<R extends Request, Rest extends unknown[]>(
  handler: (request: R, ...rest: Rest) => Response | Promise<Response>,
  options: HttpBoundaryOptions<R> = {},
): (request: R, ...rest: Rest) => Promise<Response> {
  checkNames(options);
  checkHttpOptions(options);
  return function (this: unknown, request, ...rest) {
    const id = correlateRequest(request);
    const exchange = () => extend(fetchExchange(request, request, id, rest[0]), { recognise: fromMalformedJson });
    // A server's own class of request may have made the method read-only.
    Reflect.defineProperty(request, "json", { value: watchedJson(request), configurable: true, writable: true });
    return runInContext(id, async () => {
      try {
        const response = await handler.call(this, request, ...rest);
        // Bun's handlers give nothing once they have upgraded the connection.
        if (response === undefined && request.headers.has("upgrade")) return response;
        const sent = { status: response.status, complete: false };
        return finishResponse(response, id, (thrown) => reportLate(thrown, sent, exchange(), options));
      } catch (thrown) {
        if (isControlFlow(thrown)) throw thrown;
        return respond(thrown, exchange(), options);
      }
    });
  };
}
