import type { ErrorDescription } from "../core/model/description.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { currentCorrelationId } from "./context.js";
import { broughtId, isCorrelationId, validOrNew } from "./correlation.js";
import type { Exchange, Recogniser } from "./exchange.js";
import { type AnyHeaders, headerReader } from "./header-reader.js";
import { answerHttp } from "./http/answer.js";
import { checkHttpOptions, type HttpBoundaryOptions } from "./http/options.js";
import { checkNames } from "./options.js";
import { textOf } from "./text-of.js";

/** What is known of the request, the message or the job that failed. */
export interface Circumstances<Request> {
  /** Anything. The hooks get it. */
  readonly request?: Request | undefined;
  /** For the report. */
  readonly method?: string | undefined;
  readonly path?: string | undefined;
  /** They bring the correlation ID and the caller's languages. */
  readonly headers?: AnyHeaders | null | undefined;
}

export interface Answer {
  /** The error as the caller may see it. `fromDescription` restores it. */
  readonly description: ErrorDescription;
  readonly status: number;
  /** For a response whose body is the description as JSON, by their names in lower case. */
  readonly headers: Record<string, string> & { readonly "set-cookie"?: string | string[] };
}

export interface Boundary<Request = unknown> {
  /** Decides what the caller is told of any thrown value, and reports it once. It never throws. */
  answer(thrown: unknown, circumstances?: Circumstances<Request>): Answer;
}

function exchangeOf<R>(thrown: unknown, circumstances: Circumstances<R> | undefined): Exchange<R> {
  const header = headerReader(propertyOrUndefined(circumstances, "headers"));
  const url = textOf(circumstances, "path");
  // A message's own ID comes first, since the async context may be that of the connection that carried it.
  const ids = [broughtId(header, url), currentCorrelationId(), propertyOrUndefined(thrown, "correlationId")];
  return {
    // `Request` includes `undefined` for a service that leaves it out.
    request: propertyOrUndefined(circumstances, "request") as R,
    method: textOf(circumstances, "method"),
    url,
    header,
    correlationId: validOrNew(ids.find(isCorrelationId)),
  };
}

/** A boundary for an adapter, which knows its framework's own errors. */
export function boundaryFor<R>(options: HttpBoundaryOptions<R>, recognise?: Recogniser): Boundary<R> {
  checkNames(options);
  checkHttpOptions(options);
  const native = { ...options, format: "native" } as const;
  return {
    answer(thrown, circumstances) {
      const { description, status, headers } = answerHttp(
        thrown,
        { ...exchangeOf(thrown, circumstances), recognise },
        native,
      );
      // The lines of a header can be joined, but for those of `Set-Cookie`.
      const joined = Object.entries(headers).map(([name, lines]) => [
        name,
        name === "set-cookie" ? lines : [lines].flat().join(", "),
      ]);
      return { description, status, headers: Object.fromEntries(joined) };
    },
  };
}

/** The boundary with no transport: for queues, WebSockets, and frameworks that have no adapter. */
export function createBoundary<Request = unknown>(options: HttpBoundaryOptions<Request> = {}): Boundary<Request> {
  return boundaryFor(options);
}
