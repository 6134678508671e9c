// What the adapters that stand on `node:http` share.

import type { IncomingMessage, ServerResponse } from "node:http";
import { isErrorStatus } from "../core/model/category.js";
import { reportLate } from "../transports/boundary.js";
import { correlate, type HeaderReader, REQUEST_ID } from "../transports/correlation.js";
import type { Exchange } from "../transports/exchange.js";
import { answerHttp, type HttpAnswer } from "../transports/http/answer.js";
import type { HttpBoundaryOptions } from "../transports/http/options.js";

const ID: unique symbol = Symbol.for("errwire.request-id");

type Entered = IncomingMessage & { [ID]?: string };

function requestHeader({ headers }: IncomingMessage): HeaderReader {
  return (name) => headers[name]?.toString();
}

/** The ID of a request that is inside a boundary. */
export function correlationIdOf(request: Entered): string | undefined {
  return request[ID];
}

/** Takes a request into a boundary, and gives its ID. One that is inside another keeps its ID. */
export function enter(request: Entered): string {
  request[ID] ??= correlate(requestHeader(request), request.url);
  return request[ID];
}

/** Sends the ID back, unless the service has stated one. */
export function sendId(response: ServerResponse, id: string): void {
  if (!response.headersSent && !response.hasHeader(REQUEST_ID)) response.setHeader(REQUEST_ID, id);
}

/** `pipeline` closes the connection too, where its source fails, and then leaves that failure as `errored`. */
function hasHungUp(raw: IncomingMessage, response: ServerResponse): boolean {
  const isClosed = response.destroyed || raw.socket?.destroyed || Reflect.get(response, "stream")?.destroyed;
  return !!isClosed && !response.writableFinished && !response.errored;
}

/** `request` is what the hooks get, and `raw` is what was received. */
export function nodeExchange<R>(request: R, raw: IncomingMessage, response: ServerResponse): Exchange<R> {
  return {
    request,
    method: raw.method ?? "",
    url: raw.url ?? "",
    header: requestHeader(raw),
    correlationId: enter(raw),
    hungUp: hasHungUp(raw, response),
    response: {
      status: isErrorStatus(response.statusCode) ? response.statusCode : undefined,
      header: (name) => response.getHeader(name)?.toString(),
    },
  };
}

export function writeAnswer({ status, headers, body, drops }: HttpAnswer, response: ServerResponse): void {
  for (const name of response.getHeaderNames()) if (drops(name)) response.removeHeader(name);
  for (const [name, lines] of Object.entries(headers)) {
    const earlier = name === "set-cookie" ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier ? [earlier, lines].flat().map(String) : lines);
  }
  response.setHeader("content-length", Buffer.byteLength(body));
  // The handler may have set the reason phrase of its success.
  if (response.req.httpVersionMajor < 2 && response.statusCode !== status) response.statusMessage = "";
  response.statusCode = status;
  response.end(body);
}

/** Answers a failure, or only reports it where the response has started. */
export function answer<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  response: ServerResponse,
  options: HttpBoundaryOptions<R>,
): void {
  if (!response.headersSent) {
    // A caller who is still sending would otherwise wait for a parser that has given up, and never read the answer.
    response.req.unpipe().resume();
    writeAnswer(answerHttp(thrown, exchange, options), response);
    return;
  }
  // The status that went out was stated for that answer, and not for this failure.
  const late = { ...exchange, response: exchange.response && { header: exchange.response.header } };
  reportLate(thrown, { status: response.statusCode, complete: response.writableEnded }, late, options);
  // Ending it would let the caller take half a body for a whole one.
  if (!response.writableEnded) response.destroy();
}
