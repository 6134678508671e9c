import { propertyOrUndefined } from "../../core/model/walk.js";
import { currentCorrelationId } from "../context.js";
import { correlate, validOrNew } from "../correlation.js";
import { type Exchange, extend } from "../exchange.js";
import { answerHttp } from "./answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "./options.js";

export function correlateRequest(request: Request): string {
  return correlate((name) => request.headers.get(name), request.url);
}

function hasHungUp(request: Request | undefined, platform: unknown): boolean {
  // On Node, a body breaks off before the signal is aborted. Hono's server passes the request of `node:http` along.
  if (
    propertyOrUndefined(propertyOrUndefined(propertyOrUndefined(platform, "incoming"), "socket"), "destroyed") === true
  )
    return true;
  // A platform aborts the signal with a `TimeoutError` where it ends a request that took too long.
  return !!request?.signal?.aborted && propertyOrUndefined(request.signal.reason, "name") !== "TimeoutError";
}

/** `request` is what the hooks get, `raw` is what was received, and `platform` is what the server passed beside it. */
export function fetchExchange<R>(request: R, raw: Request | undefined, id: string, platform?: unknown): Exchange<R> {
  const { method = "", url = "" } = raw ?? {};
  const header = (name: string) => raw?.headers.get(name);
  return { request, method, url, header, correlationId: id, hungUp: hasHungUp(raw, platform) };
}

/** The boundary's answer as a `Response`. `present` is the headers that the response has so far. */
export function respond<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: HttpBoundaryOptions<R>,
  present?: Headers,
): Response {
  const answer = answerHttp(thrown, extend(exchange, { response: { header: (name) => present?.get(name) } }), options);
  const headers = new Headers([...(present ?? [])].filter(([name]) => !answer.drops(name)));
  for (const [name, lines] of Object.entries(answer.headers)) {
    if (name !== "set-cookie") headers.delete(name);
    for (const line of [lines].flat()) headers.append(name, line);
  }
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
  const id =
    currentCorrelationId() ??
    (request ? correlateRequest(request) : validOrNew(propertyOrUndefined(error, "correlationId")));
  return respond(error, fetchExchange(request, request, id), options);
}
