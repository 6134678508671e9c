import type { Application, Request, Response } from "express";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { type Exchange, extend } from "../../transports/exchange.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../../transports/http/options.js";
import { checkNames } from "../../transports/options.js";
import { noRoute } from "../no-route.js";
import { runUnder } from "../node-context.js";
import { answer, enter, nodeExchange, sendId } from "../node-exchange.js";
import { guardHandlers } from "./handlers.js";

export function expressExchange(request: Request, response: Response): Exchange<Request> {
  return extend(nodeExchange(request, request, response), {
    url: request.originalUrl ?? request.url,
    honoursStatus: true,
  });
}

/**
 * Puts a boundary around an app of Express 4 or 5. It takes the app, since it has to stand both before the first
 * middleware and behind the last.
 */
export function boundary(app: Application, options: HttpBoundaryOptions<Request> = {}): void {
  checkNames(options);
  checkHttpOptions(options);
  const handle = propertyOrUndefined(app, "handle");
  if (typeof handle !== "function") throw new TypeError("errwire/express takes the app: boundary(app, options).");
  let isGuarded = false;

  Reflect.set(app, "handle", (request: Request, response: Response, parent?: () => void) => {
    // The router exists only once the app has a route.
    if (!isGuarded) isGuarded = guardHandlers(app);
    const id = enter(request);
    sendId(response, id);
    const done = (thrown?: unknown) => {
      if (!thrown && parent) return parent();
      if (!thrown && response.headersSent) return;
      const exchange = expressExchange(request, response);
      const failure = thrown || noRoute(request.method, `Cannot ${request.method} ${exchange.url.split("?")[0]}`);
      answer(failure, exchange, response, options);
    };
    runUnder(id, () => handle.call(app, request, response, done));
  });
}
