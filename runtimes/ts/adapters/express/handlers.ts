// Express has no hook around a handler, and three things need one: middleware that calls `next` from a pool or a queue
// leaves the next handler under another request's ID; a handler that throws `null` is taken to have called `next()`;
// and Express 4 lets a rejection end the process. So each handler is wrapped, once. The router's own code runs as it is.

import type { IncomingMessage } from "node:http";
import { asError } from "../../core/model/classify.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { currentCorrelationId } from "../../transports/context.js";
import { runUnder } from "../node-context.js";
import { correlationIdOf } from "../node-exchange.js";

type Handler = (...args: unknown[]) => unknown;

const GUARDED: unique symbol = Symbol.for("errwire.guarded");

interface Layer {
  handle: Handler;
  readonly route?: unknown;
  [GUARDED]?: true;
}

/** Express takes these for "carry on". */
function asFailure(thrown: unknown): unknown {
  return !thrown || thrown === "route" || thrown === "router" ? asError(thrown) : thrown;
}

function guarded(handler: Handler, requestAt: number, isExpress4: boolean): Handler {
  function run(this: unknown, ...args: unknown[]): unknown {
    const id = correlationIdOf(args[requestAt] as IncomingMessage);
    if (!id) return handler.apply(this, args);
    try {
      const result =
        id === currentCorrelationId() ? handler.apply(this, args) : runUnder(id, () => handler.apply(this, args));
      const next = args[requestAt + 2];
      if (!isExpress4 || !(result instanceof Promise) || typeof next !== "function") return result;
      return result.catch((thrown) => next(asFailure(thrown)));
    } catch (thrown) {
      throw asFailure(thrown);
    }
  }
  // Express tells the kinds of handler apart by their number of parameters, and tracers read what hangs on a handler.
  Object.defineProperties(run, { length: { value: handler.length }, name: { value: handler.name } });
  return Object.assign(Object.setPrototypeOf(run, handler), { [GUARDED]: true });
}

/** Has `prepare` see the object before each call of its method, where the method exists. */
function before<T>(prototype: object, name: string, prepare: (self: T) => void): void {
  const method = propertyOrUndefined(prototype, name);
  if (typeof method !== "function") return;
  Reflect.set(prototype, name, function (this: T, ...args: unknown[]) {
    prepare(this);
    return method.apply(this, args);
  });
}

function guardParameters({ params }: { params: Record<string, Handler[]> }): void {
  for (const name in params) {
    params[name]?.forEach((handler, at, all) => {
      if (!(GUARDED in handler)) all[at] = guarded(handler, 0, true);
    });
  }
}

const patched = new WeakSet<object>();

/**
 * Guards the handlers of this app's copy of Express as requests reach them, since a mounted app's cannot be listed.
 * Gives false while the app has no router.
 */
export function guardHandlers(app: object): boolean {
  const router = propertyOrUndefined(app, "_router") ?? propertyOrUndefined(app, "router");
  const first = propertyOrUndefined(propertyOrUndefined(router, "stack"), 0);
  if (!first) return false;
  const prototype = Object.getPrototypeOf(first);
  if (patched.has(prototype)) return true;
  patched.add(prototype);

  const isExpress4 = "_router" in app && "handle_request" in prototype;
  const guardLayer = (layer: Layer) => {
    if (layer[GUARDED]) return;
    layer[GUARDED] = true;
    // A route and a router only call further layers.
    if (layer.route || "stack" in layer.handle) return;
    layer.handle = guarded(layer.handle, layer.handle.length === 4 ? 1 : 0, isExpress4);
  };
  for (const name of isExpress4 ? ["handle_request", "handle_error"] : ["handleRequest", "handleError"]) {
    before(prototype, name, guardLayer);
  }
  if (isExpress4) before(Object.getPrototypeOf(router), "process_params", guardParameters);
  return true;
}
