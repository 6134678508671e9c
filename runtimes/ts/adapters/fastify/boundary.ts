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
} from "fastify";
import type { ApplicationError } from "../core/application-error.js";
import { isErrorStatus } from "../core/category.js";
import { peek } from "../core/walk.js";
import { ValidationFailedError } from "../gen/standard.errors.js";
import { correlate, REQUEST_ID } from "../transports/correlation.js";
import type { Exchange } from "../transports/exchange.js";
import { recategorise } from "../transports/framework-error.js";
import { answerHttp, describesBody } from "../transports/http/answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { watchBody } from "../transports/http/watch.js";
import { checkNames } from "../transports/options.js";
import { toViolations } from "../transports/validation.js";
import { noRoute } from "./no-route.js";
import { answer as answerRaw, headerReader } from "./node.js";
import { runUnder } from "./node-context.js";

interface FastifyBoundaryOptions extends HttpBoundaryOptions<FastifyRequest> {
  /** Fastify takes one not-found handler. With `false`, it is left to you. */
  readonly notFound?: boolean | undefined;
}

const ID = Symbol.for("errwire.request-id");

function recognise(thrown: unknown): ApplicationError | undefined {
  const part = peek(thrown, "validationContext");
  const status = peek(thrown, "statusCode");
  if (!(thrown instanceof Error) || !isErrorStatus(status)) return undefined;
  if (typeof part === "string" && status < 500) {
    const issues = peek(thrown, "validation") ?? peek(thrown, "issues");
    const violations = toViolations(Array.isArray(issues) ? issues : [{ message: thrown.message }]);
    return new ValidationFailedError({}, { violations, cause: thrown, context: { part } });
  }
  // Fastify and its plugins set `statusCode` on a built-in error. An HTTP client's error has a class, or holds more.
  const isBuiltIn = [Error, SyntaxError, RangeError, TypeError].some((type) => thrown.constructor === type);
  const isBare = Object.keys(thrown).every((key) => key === "statusCode" || key === "code");
  return isBuiltIn && isBare ? recategorise(thrown, undefined, status) : undefined;
}

function exchangeOf(request: FastifyRequest): Exchange<FastifyRequest> {
  const { method, url } = request;
  const header = headerReader(request.headers);
  // An earlier hook may fail before the boundary's own has run.
  const correlationId = Reflect.get(request, ID) || correlate(header, url);
  return { request, method, url, header, correlationId, recognise };
}

const asItIs = (body: string) => body;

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

  function answer(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
    if (reply.raw.headersSent) {
      answerRaw(thrown, exchangeOf(request), reply.raw, options);
      return;
    }
    const present = reply.getHeaders();
    const { status, headers, body } = answerHttp(thrown, exchangeOf(request), options, present.vary);
    for (const name in present) if (name !== REQUEST_ID && describesBody(name)) reply.removeHeader(name);
    // With a serializer of its own, Fastify leaves the body and its type as they are.
    reply.code(status).headers(headers).serializer(asItIs).send(body);
  }

  app.decorateRequest(ID, "");
  app.addHook("onRequest", (request, reply, done) => {
    const id = correlate(headerReader(request.headers), request.url);
    Reflect.set(request, ID, id);
    reply.header(REQUEST_ID, id);
    runUnder(id, done);
  });
  // Fastify aborts the response when a stream fails halfway, and calls no error handler.
  app.addHook("onSend", (request, reply, payload, done) => {
    if (typeof payload === "string") return done();
    const onFailure = (thrown: unknown) => reply.raw.headersSent && answer(thrown, request, reply);
    if (payload instanceof Readable) payload.once("error", onFailure);
    done(null, payload instanceof ReadableStream && !payload.locked ? watchBody(payload, onFailure) : payload);
  });
  // Nor does it call one for a handler that fails once the reply is sent or hijacked.
  app.addHook("onRoute", (route) => {
    const { handler } = route;
    route.handler = function (request, reply) {
      const onFailure = (thrown: unknown) => reply.sent && answerRaw(thrown, exchangeOf(request), reply.raw, options);
      try {
        const result = handler.call(this, request, reply);
        if (result instanceof Promise) result.catch(onFailure);
        return result;
      } catch (thrown) {
        if (!reply.sent) throw thrown;
        onFailure(thrown);
      }
    };
  });
  app.setErrorHandler(answer);
  if (options.notFound !== false)
    app.setNotFoundHandler((request, reply) => answer(noRoute(request.method), request, reply));
}
