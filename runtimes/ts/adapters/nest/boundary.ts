import type { IncomingMessage, ServerResponse } from "node:http";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { answerHttp } from "../../transports/http/answer.js";
import type { HttpBoundaryOptions } from "../../transports/http/options.js";
import { boundary as expressBoundary } from "../express/boundary.js";
import { boundary as fastifyBoundary } from "../fastify/boundary.js";
import { fastifyExchange, sendAnswer } from "../fastify/exchange.js";
import { runUnder } from "../node-context.js";
import { answer, enter, nodeExchange, sendId } from "../node-exchange.js";
import { type Answerer, replaceLastResort } from "./filter.js";
import { watchPipes } from "./pipes.js";

/** The part of `INestApplication` that is used. */
interface NestApplication {
  getHttpAdapter(): { getType(): string; getInstance(): unknown };
}

/** Nest answers with 500 whatever status the response had. */
function answererFor(options: HttpBoundaryOptions<unknown>): Answerer {
  return (thrown, [request, response], honoursStatus) => {
    // On Fastify, a middleware gets the request and the response of `node:http`.
    if (!propertyOrUndefined(response, "raw")) {
      const [incoming, outgoing] = [request as IncomingMessage, response as ServerResponse];
      const exchange = nodeExchange(request, incoming, outgoing);
      const url = `${propertyOrUndefined(request, "originalUrl") ?? exchange.url}`;
      const stated = { header: (name: string) => outgoing.getHeader(name)?.toString() };
      return answer(thrown, { ...exchange, url, honoursStatus, response: stated }, outgoing, options);
    }
    const reply = response as FastifyReply;
    const stated = { header: (name: string) => reply.getHeader(name)?.toString() };
    const exchange = { ...fastifyExchange(thrown, request as FastifyRequest, reply), honoursStatus, response: stated };
    if (reply.raw.headersSent) answer(thrown, exchange, reply.raw, options);
    else sendAnswer(answerHttp(thrown, exchange, options), reply);
  };
}

/** On Fastify, Nest runs CORS and middleware in a hook that it added before any other. */
function enterFirst(server: NodeJS.EventEmitter): void {
  const { emit } = server;
  server.emit = (event, ...args) => {
    if (event !== "request") return emit.call(server, event, ...args);
    const [request, response] = args;
    const id = enter(request);
    sendId(response, id);
    return runUnder(id, () => emit.call(server, event, ...args));
  };
}

/** Two parts of Nest that its app holds and does not offer. */
function partsOf(app: object): { handler: object; pipes: object } {
  const resolver = propertyOrUndefined(app, "routesResolver");
  const filters = propertyOrUndefined(resolver, "routerExceptionsFilter");
  const create = propertyOrUndefined(filters, "create");
  const pipes = propertyOrUndefined(
    propertyOrUndefined(propertyOrUndefined(resolver, "routerExplorer"), "executionContextCreator"),
    "pipesConsumer",
  );
  if (typeof create !== "function" || typeof propertyOrUndefined(pipes, "applyPipes") !== "function") {
    throw new TypeError("errwire/nest takes the app that NestFactory.create gives in NestJS 11 or 12.");
  }
  return { handler: create.call(filters, {}, () => {}), pipes: Object(pipes) };
}

/** Puts a boundary around a NestJS app on Express or Fastify. Call it before `listen` or `init`. */
export function boundary<Request = unknown>(app: NestApplication, options: HttpBoundaryOptions<Request> = {}): void {
  const { handler, pipes } = partsOf(app);
  const adapter = app.getHttpAdapter();
  const ofAnyRequest = options as HttpBoundaryOptions<unknown>;
  // The platform's own boundary gives the correlation ID, and takes what fails outside Nest's routes.
  if (adapter.getType() === "fastify") {
    const instance = adapter.getInstance() as FastifyInstance;
    fastifyBoundary(instance, ofAnyRequest);
    enterFirst(instance.server);
  } else expressBoundary(adapter.getInstance() as never, ofAnyRequest);
  replaceLastResort(handler, adapter, answererFor(ofAnyRequest));
  watchPipes(pipes);
}
