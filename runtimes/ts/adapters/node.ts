import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { reportLate } from "../transports/boundary.js";
import { correlate, type HeaderReader, REQUEST_ID } from "../transports/correlation.js";
import type { Exchange } from "../transports/exchange.js";
import { answerHttp, describesBody } from "../transports/http/answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "../transports/http/options.js";
import { checkNames } from "../transports/options.js";
import { guard, guardEvents } from "./node-context.js";

export function headerReader(headers: IncomingHttpHeaders): HeaderReader {
  return (name) => headers[name]?.toString();
}

const ids = new WeakMap<IncomingMessage, string>();

/** The ID of a request that is inside a boundary. */
export function correlationIdOf(request: IncomingMessage): string | undefined {
  return ids.get(request);
}

/** Takes a request into a boundary. One that is inside another keeps its ID. */
export function enter<R extends IncomingMessage>(request: R, response: ServerResponse): Exchange<R> {
  const { method = "", url = "" } = request;
  const header = headerReader(request.headers);
  const correlationId = ids.get(request) ?? correlate(header, url);
  ids.set(request, correlationId);
  if (!response.headersSent) response.setHeader(REQUEST_ID, correlationId);
  return { request, method, url, header, correlationId };
}

export function answer<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  response: ServerResponse,
  options: HttpBoundaryOptions<R>,
): void {
  if (response.headersSent) {
    reportLate(thrown, response.statusCode, exchange, options);
    // Ending it would let the caller take half a body for a whole one.
    if (!response.writableEnded) response.destroy();
    return;
  }
  const { status, headers, body } = answerHttp(thrown, exchange, options, response.getHeader("vary"));
  for (const name of response.getHeaderNames()) if (describesBody(name)) response.removeHeader(name);
  // The handler may have set the reason phrase of its success.
  if (response.req.httpVersionMajor < 2) response.statusMessage = "";
  response.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body) });
  response.end(body);
}

/** Puts a boundary around a request listener of `node:http`. */
export function boundary<Request extends IncomingMessage, Response extends ServerResponse>(
  listener: (request: Request, response: Response) => unknown,
  options: HttpBoundaryOptions<Request> = {},
): (request: Request, response: Response) => void {
  checkNames(options);
  checkHttpOptions(options);
  return (request, response) => {
    const exchange = enter(request, response);
    const fail = (thrown: unknown) => answer(thrown, exchange, response, options);
    guardEvents(exchange.correlationId, request, fail);
    guard(exchange.correlationId, () => listener(request, response), fail);
  };
}
