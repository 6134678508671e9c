import { reportLate } from "../transports/boundary.js";
import { openContext } from "../transports/context.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { correlateRequest, fetchExchange, respond } from "../transports/http/to-response.js";
import { finishResponse, fromMalformedJson, watchJson } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";

/** Puts a boundary around a Fetch handler. Further arguments, such as a route's parameters, are passed on. */
export function boundary<R extends Request, Rest extends unknown[]>(
  handler: (request: R, ...rest: Rest) => Response | Promise<Response>,
  options: HttpBoundaryOptions<R> = {},
): (request: R, ...rest: Rest) => Promise<Response> {
  checkNames(options);
  checkHttpOptions(options);
  return async (request, ...rest) => {
    const id = correlateRequest(request);
    const exchange = { ...fetchExchange(request, request, id), recognise: fromMalformedJson };
    watchJson(request);
    return (await openContext()).run(id, async () => {
      try {
        const response = await handler(request, ...rest);
        return finishResponse(response, id, (thrown) => reportLate(thrown, response.status, exchange, options));
      } catch (thrown) {
        return respond(thrown, exchange, options);
      }
    });
  };
}
