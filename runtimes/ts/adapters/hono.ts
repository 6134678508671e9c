import type { Context, Env, ErrorHandler, Hono, Schema } from "hono";
import { propertyOrUndefined } from "../core/model/walk.js";
import { reportLate } from "../transports/boundary.js";
import { openContext } from "../transports/context.js";
import type { Exchange } from "../transports/exchange.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { correlateRequest, fetchExchange, respond } from "../transports/http/to-response.js";
import { finishResponse, fromMalformedJson, watchJson } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";
import { isControlFlow } from "./control-flow.js";
import { noRoute } from "./no-route.js";

const STOCK_NOT_FOUND = "404 Not Found";

/** Puts a boundary around a Hono app. Call it before adding routes and middleware. */
export function boundary<E extends Env, S extends Schema, Base extends string>(
  app: Hono<E, S, Base>,
  options: HttpBoundaryOptions<Context<E>> = {},
): void {
  checkNames(options);
  checkHttpOptions(options);
  const ids = new WeakMap<Context, string>();
  const answered = new WeakSet<Context>();

  const exchangeOf = (c: Context<E>): Exchange<Context<E>> => ({
    ...fetchExchange(c, c.req.raw, ids.get(c) ?? correlateRequest(c.req.raw), c.env),
    recognise: fromMalformedJson,
  });

  function answer(thrown: unknown, c: Context<E>): Response {
    answered.add(c);
    return replace(c, respond(thrown, exchangeOf(c), options, c.res.headers));
  }

  app.use(async (c, next) => {
    const id = correlateRequest(c.req.raw);
    ids.set(c, id);
    watchJson(c.req);
    const builtWhole = watchHelpers(c, () => answer(noRoute(c.req.method, STOCK_NOT_FOUND), c));
    await (await openContext()).run(id, async () => {
      try {
        await next();
        if (!c.finalized || answered.has(c)) return;
        const sent = { status: c.res.status, complete: false };
        const onFailure = (thrown: unknown) => reportLate(thrown, sent, exchangeOf(c), options);
        replace(c, finishResponse(c.res, id, builtWhole() ? undefined : onFailure));
      } catch (thrown) {
        if (isControlFlow(thrown)) throw thrown;
        // Hono hands `onError` nothing but instances of `Error`.
        answer(thrown, c);
      }
    });
  });

  const current: ErrorHandler<E> = Reflect.get(app, "errorHandler");
  const isStock = current === Reflect.get(Reflect.construct(app.constructor, []), "errorHandler");
  app.onError(async (error, c) => {
    if (isStock)
      return "getResponse" in error && Number(propertyOrUndefined(error, "status")) < 400
        ? current(error, c)
        : answer(error, c);
    try {
      return await current(error, c);
    } catch (passedOn) {
      return answer(passedOn, c);
    }
  });
}

/** Assigning to `c.res` alone would copy the earlier response's headers over those of the new one. */
function replace(c: Context, response: Response): Response {
  c.res = undefined;
  c.res = response;
  return response;
}

/**
 * Tells whether the handler used a helper whose body cannot fail, which a server sends faster untouched. Hono does not
 * say whether an app has a `notFound` of its own, so the stock one is known by what it writes.
 */
function watchHelpers(c: Context, onNotFound: () => Response): () => boolean {
  let whole = false;
  for (const name of ["json", "text", "html"] as const) {
    const helper = c[name];
    Reflect.set(c, name, (...args: unknown[]) => {
      whole = true;
      return args[0] === STOCK_NOT_FOUND && args[1] === 404 ? onNotFound() : Reflect.apply(helper, c, args);
    });
  }
  return () => whole;
}
