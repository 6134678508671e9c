import { peek } from "../../core/walk.js";
import { currentCorrelationId } from "../context.js";
import { correlate, validOrNew } from "../correlation.js";
import type { Exchange } from "../exchange.js";
import { answerHttp, describesBody } from "./answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "./options.js";

export function correlateRequest(request: Request): string {
  return correlate((name) => request.headers.get(name), request.url);
}

/** `request` is what the hooks get, and `raw` is what was received. */
export function fetchExchange<R>(request: R, raw: Request | undefined, correlationId: string): Exchange<R> {
  const header = (name: string) => raw?.headers.get(name);
  return { request, method: raw?.method ?? "", url: raw?.url ?? "", header, correlationId };
}

/** The boundary's answer as a `Response`. `present` is the headers that the response has so far. */
export function respond<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: HttpBoundaryOptions<R>,
  present?: Headers,
): Response {
  const answer = answerHttp(thrown, exchange, options, present?.get("vary"));
  const headers = new Headers([...(present ?? [])].filter(([name]) => !describesBody(name)));
  for (const [name, value] of Object.entries(answer.headers)) headers.set(name, value);
  return new Response(exchange.method === "HEAD" ? null : answer.body, { status: answer.status, headers });
}

/** Answers any thrown value, and reports it, as every boundary does. */
export function toResponse<R extends Request | undefined = undefined>(
  error: unknown,
  options: HttpBoundaryOptions<R> & { readonly request?: R } = {},
): Response {
  checkHttpOptions(options);
  // `R` is `undefined` where the request is left out.
  const request = options.request as R;
  const id = currentCorrelationId() ?? (request ? correlateRequest(request) : validOrNew(peek(error, "correlationId")));
  return respond(error, fetchExchange(request, request, id), options);
}
