// Express offers no hook around a handler, so this reaches into its router. Requests outside a boundary are untouched.

import { IncomingMessage } from "node:http";
import { asError } from "../../core/classify.js";
import { peek } from "../../core/walk.js";
import { correlationIdOf } from "../node.js";
import { guard } from "../node-context.js";

type Handler = (...args: unknown[]) => unknown;

/**
 * The handler, run under the request's ID, also behind middleware that loses the async context. What it throws or
 * rejects with goes to `next`, which Express 4 does not see to.
 */
function guarded(handler: Handler, id: string, nextAt: number): Handler {
  const run: Handler = (...args) => {
    const next = args[nextAt];
    // Express takes these for "carry on".
    const fail = (thrown: unknown) =>
      typeof next === "function" &&
      next(!thrown || thrown === "route" || thrown === "router" ? asError(thrown) : thrown);
    guard(id, () => handler(...args), fail);
  };
  // Express tells the kinds of handler apart by their number of parameters.
  return Object.defineProperties(run, { length: { value: handler.length }, name: { value: handler.name } });
}

const patched = new WeakSet<object>();

/** Has a method see a stand-in for `this`, with some members changed, while it serves a request in a boundary. */
function patch(prototype: object, name: string, requestAt: number, changes: (self: object, id: string) => object) {
  const method = peek(prototype, name);
  if (typeof method !== "function") return;
  Reflect.set(prototype, name, function (this: object, ...args: unknown[]) {
    const request = args[requestAt];
    const id = request instanceof IncomingMessage && correlationIdOf(request);
    return method.apply(id ? { __proto__: this, ...changes(this, id) } : this, args);
  });
}

function guardedLayer(nextAt: number): (layer: object, id: string) => object {
  return (layer, id) => ({ handle: guarded(Reflect.get(layer, "handle"), id, nextAt) });
}

function guardedParameters(router: object, id: string): object {
  const entries = Object.entries<Handler[]>(Reflect.get(router, "params"));
  return { params: Object.fromEntries(entries.map(([name, all]) => [name, all.map((it) => guarded(it, id, 2))])) };
}

/** Guards the handlers of every router that this app's copy of Express makes. */
export function guardLayers(app: object): void {
  const router = peek(app, "_router") ?? peek(app, "router");
  const layer = peek(peek(router, "stack"), 0);
  const prototype = layer && Object.getPrototypeOf(layer);
  if (!prototype || patched.has(prototype)) return;
  patched.add(prototype);
  for (const name of ["handle_request", "handleRequest"]) patch(prototype, name, 0, guardedLayer(2));
  for (const name of ["handle_error", "handleError"]) patch(prototype, name, 1, guardedLayer(3));
  patch(Object.getPrototypeOf(router), "process_params", 2, guardedParameters);
}
