import type { Context, Env, ErrorHandler, Hono, Schema } from "hono";
import { propertyOrUndefined } from "../core/model/walk.js";
import { reportLate } from "../transports/boundary.js";
import { runInContext } from "../transports/context.js";
import { type Exchange, extend } from "../transports/exchange.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { correlateRequest, fetchExchange, respond } from "../transports/http/to-response.js";
import { finishResponse, fromMalformedJson, watchedJson } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";
import { isControlFlow } from "./control-flow.js";
import { noRoute } from "./no-route.js";

const STOCK_NOT_FOUND = "404 Not Found";

/** What the boundary knows of one request. */
interface State {
  readonly id: string;
  isAnswered: boolean;
  /** Whether the handler used a helper whose body cannot fail, which a server sends faster untouched. */
  isWhole: boolean;
}

/** Puts a boundary around a Hono app. Call it before adding routes and middleware. */
export function boundary<E extends Env, S extends Schema, Base extends string>(
  app: Hono<E, S, Base>,
  options: HttpBoundaryOptions<Context<E>> = {},
): void {
  checkNames(options);
  checkHttpOptions(options);
  // A WeakMap of requests would slow every garbage collection.
  const key = Symbol("errwire");
  const stateOf = (c: Context<E> & { [key]?: State }): State => {
    c[key] ??= { id: correlateRequest(c.req.raw), isAnswered: false, isWhole: false };
    return c[key];
  };

  const exchangeOf = (c: Context<E>): Exchange<Context<E>> =>
    extend(fetchExchange(c, c.req.raw, stateOf(c).id, c.env), { recognise: fromMalformedJson });

  function answer(thrown: unknown, c: Context<E>): Response {
    stateOf(c).isAnswered = true;
    return replace(c, respond(thrown, exchangeOf(c), options, c.res.headers));
  }

  const answerNotFound = (c: Context<E>) => answer(noRoute(c.req.method, STOCK_NOT_FOUND), c);

  function finish(c: Context<E>, state: State): void {
    if (!c.finalized || state.isAnswered) return;
    const { res } = c;
    const onFailure = (thrown: unknown) =>
      reportLate(thrown, { status: res.status, complete: false }, exchangeOf(c), options);
    const finished = finishResponse(res, state.id, state.isWhole ? undefined : onFailure);
    if (finished !== res) replace(c, finished);
  }

  // Hono hands `onError` nothing but instances of `Error`.
  function fail(thrown: unknown, c: Context<E>): void {
    if (isControlFlow(thrown)) throw thrown;
    answer(thrown, c);
  }

  app.use((c, next) => {
    const state = stateOf(c);
    c.req.json = watchedJson(c.req);
    c.json = watchHelper(c.json, c, state, answerNotFound);
    c.text = watchHelper(c.text, c, state, answerNotFound);
    c.html = watchHelper(c.html, c, state, answerNotFound);
    // An async function would cost each request a second promise, which the async context must follow.
    return runInContext(state.id, () =>
      next().then(
        () => finish(c, state),
        (thrown) => fail(thrown, c),
      ),
    );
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

/** Hono does not say whether an app has a `notFound` of its own, so the stock one is known by what it writes. */
function watchHelper<C, Helper extends CallableFunction>(
  helper: Helper,
  c: C,
  state: State,
  answerNotFound: (c: C) => Response,
): Helper {
  const watched = (...args: unknown[]) => {
    state.isWhole = true;
    return args[0] === STOCK_NOT_FOUND && args[1] === 404 ? answerNotFound(c) : Reflect.apply(helper, c, args);
  };
  return watched as never;
}
