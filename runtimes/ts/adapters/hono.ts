import type { Context, Env, Hono, Schema } from "hono";
import { reportLate } from "../transports/boundary.js";
import { openContext } from "../transports/context.js";
import type { Exchange } from "../transports/exchange.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { correlateRequest, fetchExchange, respond } from "../transports/http/to-response.js";
import { finishResponse, fromMalformedJson, watchJson } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";
import { noRoute } from "./no-route.js";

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
    ...fetchExchange(c, c.req.raw, ids.get(c) ?? correlateRequest(c.req.raw)),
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
    const builtWhole = watchWhole(c);
    await (await openContext()).run(id, async () => {
      try {
        await next();
        if (!c.finalized || answered.has(c)) return;
        const { res } = c;
        const onFailure = (thrown: unknown) => reportLate(thrown, res.status, exchangeOf(c), options);
        replace(c, finishResponse(res, id, builtWhole() ? undefined : onFailure));
      } catch (thrown) {
        // Hono hands `onError` nothing but instances of `Error`.
        answer(thrown, c);
      }
    });
  });
  app.onError((error, c) => {
    const isRedirect = "getResponse" in error && "status" in error && Number(error.status) < 400;
    return isRedirect ? error.getResponse() : answer(error, c);
  });
  app.notFound((c) => answer(noRoute(c.req.method), c));
}

/** Assigning to `c.res` alone would copy the earlier response's headers over those of the new one. */
function replace(c: Context, response: Response): Response {
  c.res = undefined;
  c.res = response;
  return response;
}

/** Tells whether the handler used `c.json`. Such a body cannot fail, and a server sends it faster untouched. */
function watchWhole(c: Context): () => boolean {
  let whole = false;
  c.json = new Proxy(c.json, {
    apply(json, _, args) {
      whole = true;
      return Reflect.apply(json, c, args);
    },
  });
  return () => whole;
}
