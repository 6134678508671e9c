import { Readable } from "node:stream";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RouteOptions,
} from "fastify";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { reportLate } from "../../transports/boundary.js";
import { REQUEST_ID } from "../../transports/correlation.js";
import { answerHttp, type HttpAnswer } from "../../transports/http/answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../../transports/http/options.js";
import { watchBody } from "../../transports/http/watch.js";
import { checkNames } from "../../transports/options.js";
import { textOf } from "../../transports/text-of.js";
import { noRoute } from "../no-route.js";
import { runUnder } from "../node-context.js";
import { answer as answerRaw, enter, writeAnswer } from "../node-exchange.js";
import { fastifyExchange, prepareReply, sendAnswer } from "./exchange.js";

export interface FastifyBoundaryOptions extends HttpBoundaryOptions<FastifyRequest> {
  /** With `false`, a request that no route takes gets Fastify's own answer. */
  readonly notFound?: boolean | undefined;
}

const ANSWERED: unique symbol = Symbol("errwire.answered");

type AnsweredReply = FastifyReply & { [ANSWERED]?: { readonly thrown: unknown; readonly answer: HttpAnswer } };
type Handler = (thrown: unknown, request: FastifyRequest, reply: AnsweredReply) => void;

/** Puts a boundary around a Fastify app. Call it before adding routes, hooks and plugins. */
export function boundary<
  Server extends RawServerBase,
  Request extends RawRequestDefaultExpression<Server>,
  Reply extends RawReplyDefaultExpression<Server>,
  Logger extends FastifyBaseLogger,
  Provider extends FastifyTypeProvider,
>(app: FastifyInstance<Server, Request, Reply, Logger, Provider>, options?: FastifyBoundaryOptions): void;
export function boundary(app: FastifyInstance, options: FastifyBoundaryOptions = {}): void {
  checkNames(options);
  checkHttpOptions(options);

  const answerPastFastify: Handler = (thrown, request, reply) =>
    answerRaw(thrown, fastifyExchange(thrown, request, reply), reply.raw, options);

  const handleError: Handler = (thrown, request, reply) => {
    if (reply.raw.headersSent) return answerPastFastify(thrown, request, reply);
    const answer = answerHttp(thrown, fastifyExchange(thrown, request, reply), options);
    reply[ANSWERED] = { thrown, answer };
    logAsFastifyDoes(thrown, request, reply.code(answer.status));
    sendAnswer(answer, reply);
  };

  // Where an `onSend` hook fails on the answer itself, Fastify's own handler would send that failure's text.
  const handleFailedAnswer: Handler = (thrown, request, reply) => {
    const first = reply[ANSWERED];
    if (!first || reply.raw.headersSent) return answerPastFastify(thrown, request, reply);
    if (textOf(thrown, "message") !== textOf(first.thrown, "message")) {
      const { response: _, ...exchange } = fastifyExchange(thrown, request, reply);
      reportLate(thrown, { status: first.answer.status, complete: true }, exchange, options);
    }
    for (const [name, value] of Object.entries(reply.getHeaders())) if (value) reply.raw.setHeader(name, value);
    const { "set-cookie": _sent, ...headers } = first.answer.headers;
    writeAnswer({ ...first.answer, headers }, reply.raw);
  };

  app.addHook("onRequest", (request, reply, done) => {
    const id = enter(request.raw);
    if (!reply.hasHeader(REQUEST_ID)) reply.header(REQUEST_ID, id);
    runUnder(id, done);
  });
  app.addHook("onSend", (request, reply, payload, done) => {
    if (typeof payload === "string") {
      // Fastify takes one not-found handler, so that place stays free for the service's own.
      const shown = options.notFound !== false && stockNotFound(payload, request, reply);
      if (!shown) return done();
      const error = noRoute(request.method, shown);
      const answer = answerHttp(error, fastifyExchange(error, request, reply), options);
      prepareReply(answer, reply);
      return done(null, answer.body);
    }
    // Fastify aborts the response when a stream fails halfway, and calls no error handler.
    const onFailure = (thrown: unknown) => reply.raw.headersSent && answerPastFastify(thrown, request, reply);
    if (payload instanceof Readable) payload.once("error", onFailure);
    done(null, payload instanceof ReadableStream && !payload.locked ? watchBody(payload, onFailure) : payload);
  });
  app.addHook("onRoute", (route) => watchHandler(route, answerPastFastify));
  setBelowOwnHandlers(app, [handleFailedAnswer, handleError]);
}

function stockNotFound(payload: string, request: FastifyRequest, reply: FastifyReply): string | undefined {
  const isStock = reply.statusCode === 404 && request.is404;
  const quoted = isStock && /^{"message":("Route .* not found"),"error":"Not Found","statusCode":404}$/.exec(payload);
  return quoted ? JSON.parse(quoted[1] ?? "") : undefined;
}

/** The line of Fastify's own error handler, which a service's log has always had. */
function logAsFastifyDoes(err: unknown, req: FastifyRequest, res: FastifyReply): void {
  const disabled = propertyOrUndefined(req.server.initialConfig, "disableRequestLogging");
  if (typeof disabled === "function" ? disabled(req) : disabled) return;
  if (res.statusCode >= 500) res.log.error({ req, res, err }, textOf(err, "message"));
  else res.log.info({ res, err }, textOf(err, "message"));
}

/** Fastify calls no error handler for a handler that fails once the reply is sent or hijacked. */
function watchHandler(route: RouteOptions, onLateFailure: Handler): void {
  const { handler } = route;
  route.handler = function (request, reply) {
    try {
      const result = handler.call(this, request, reply);
      if (result instanceof Promise) result.catch((thrown) => reply.sent && onLateFailure(thrown, request, reply));
      return result;
    } catch (thrown) {
      if (!reply.sent) throw thrown;
      onLateFailure(thrown, request, reply);
    }
  };
  // Tracers name a span after it.
  Object.defineProperty(route.handler, "name", { value: handler.name });
}

/** Error handlers form a chain, and the last to be set is the first to run. The service's own stays the first. */
function setBelowOwnHandlers(app: FastifyInstance, handlers: readonly Handler[]): void {
  const own = app.errorHandler;
  // Fastify warns of a second handler, or refuses it, and has no way to set one that does not count.
  const isSet = Object.getOwnPropertySymbols(app).find((key) => key.description === "fastify.errorHandlerAlreadySet");
  const set = (handler: Parameters<typeof app.setErrorHandler>[0]) => {
    if (isSet) Reflect.set(app, isSet, false);
    app.setErrorHandler(handler);
  };
  for (const handler of handlers) set(handler);
  if (own.name !== "defaultErrorHandler") set(own);
  else if (isSet) Reflect.set(app, isSet, false);
}
