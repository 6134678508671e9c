import type { IncomingMessage, ServerResponse } from "node:http";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { checkNames } from "../transports/options.js";
import { guard, guardEvents } from "./node-context.js";
import { answer, enter, nodeExchange, sendId } from "./node-exchange.js";

/** Puts a boundary around a request listener of `node:http`. */
export function boundary<Request extends IncomingMessage, Response extends ServerResponse>(
  listener: (request: Request, response: Response) => unknown,
  options: HttpBoundaryOptions<Request> = {},
): (request: Request, response: Response) => void {
  checkNames(options);
  checkHttpOptions(options);
  return function (this: unknown, request, response) {
    const id = enter(request);
    sendId(response, id);
    const fail = (thrown: unknown) => answer(thrown, nodeExchange(request, request, response), response, options);
    guardEvents(id, request, fail);
    guard(id, () => listener.call(this, request, response), fail);
  };
}
