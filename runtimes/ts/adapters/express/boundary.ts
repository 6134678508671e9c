import type { Application, Request, Response } from "express";
import { peek } from "../../core/walk.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../../transports/http/options.js";
import { checkNames } from "../../transports/options.js";
import { noRoute } from "../no-route.js";
import { answer, enter } from "../node.js";
import { runUnder } from "../node-context.js";
import { guardLayers } from "./layers.js";

/**
 * Puts a boundary around an app of Express 4 or 5. It takes the app, since it has to stand both before the first
 * middleware and behind the last.
 */
export function boundary(app: Application, options: HttpBoundaryOptions<Request> = {}): void {
  checkNames(options);
  checkHttpOptions(options);
  const handle = peek(app, "handle");
  if (typeof handle !== "function") throw new TypeError("errwire/express takes the app: boundary(app, options).");

  Reflect.set(app, "handle", (request: Request, response: Response, parent?: () => void) => {
    // The router exists only once the app has a route.
    guardLayers(app);
    const exchange = { ...enter(request, response), url: request.originalUrl ?? request.url };
    const done = (thrown?: unknown) => {
      if (thrown) answer(thrown, exchange, response, options);
      else if (parent) parent();
      else if (!response.headersSent) answer(noRoute(request.method), exchange, response, options);
    };
    runUnder(exchange.correlationId, () => handle.call(app, request, response, done));
  });
}
