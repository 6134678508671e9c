import type { ApplicationError } from "../core/errors/application-error.js";
import { translate } from "../core/errors/localize.js";
import { isInternal } from "../core/model/classify.js";
import { copyWith } from "../core/model/copy.js";
import type { Audience } from "../core/model/description.js";
import { DownstreamError, DownstreamTimeoutError } from "../gen/standard.errors.js";
import { acceptedLanguages } from "./accept.js";
import { isCorrelationId, REQUEST_ID } from "./correlation.js";
import type { Exchange } from "./exchange.js";
import { exposedMembers } from "./expose.js";
import type { BoundaryOptions } from "./options.js";
import { catchIfPromise, recognise, recogniseMapped } from "./recognise.js";
import { report, severityOf } from "./report.js";

/** What a boundary has decided. A transport has only to write it. */
export interface Decision {
  /** The error to send, in the default language. */
  readonly error: ApplicationError;
  readonly audience: Audience;
  /** An ID that is fit for a header. */
  readonly correlationId: string;
  readonly localized:
    | { readonly locale: string; readonly message: string; readonly hint: string | undefined }
    | undefined;
}

/** The boundary: turns any thrown value into the caller's answer, and reports it. It never throws. */
export function decide<R>(thrown: unknown, exchange: Exchange<R>, options: BoundaryOptions<R>): Decision {
  const whole = identify(thrown, exchange, options);
  const responseId = responseIdOf(exchange);
  const correlationId = whole.correlationId || responseId;
  const audience = audienceOf(exchange.request, options);
  const error = audience === "public" ? publicAnswer(whole, correlationId, options) : stamp(whole, correlationId);
  const localized =
    audience === "public" && options.translations && !isInternal(error)
      ? translate(error, acceptedLanguages(exchange.header("accept-language")), options.translations)
      : undefined;
  const severity = severityOf(whole, error.status);
  report({ thrown, error: whole, status: error.status, severity, correlationId }, exchange, options);
  return { error, audience, correlationId: isCorrelationId(correlationId) ? correlationId : responseId, localized };
}

/** What had gone out when a failure came. */
export interface Sent {
  readonly status: number;
  readonly complete: boolean;
}

/** For a failure that the caller cannot be told of, since the response has started. It never throws. */
export function reportLate<R>(thrown: unknown, sent: Sent, exchange: Exchange<R>, options: BoundaryOptions<R>): void {
  const error = identify(thrown, exchange, options);
  const correlationId = error.correlationId || responseIdOf(exchange);
  const left = exchange.hungUp && error.category === "Cancelled";
  const asAnswer = severityOf(error, error.remote ? 502 : error.status);
  // Otherwise the caller was told of a success that did not happen, or of half a failure.
  const isHarmless = left || (sent.complete && sent.status >= 400);
  const severity = isHarmless || asAnswer === "critical" ? asAnswer : "error";
  report({ thrown, error, status: left ? error.status : sent.status, severity, correlationId }, exchange, options);
}

function identify<R>(thrown: unknown, exchange: Exchange<R>, { map }: BoundaryOptions<R>): ApplicationError {
  return map ? recogniseMapped(thrown, exchange, () => map(thrown, exchange.request)) : recognise(thrown, exchange);
}

/** A service may have request IDs of its own, and its logs then know the request by those. */
function responseIdOf({ response, correlationId }: Exchange<unknown>): string {
  const stated = response?.header(REQUEST_ID)?.trim();
  return stated !== correlationId && isCorrelationId(stated) ? stated : correlationId;
}

function audienceOf<R>(request: R, { audience }: BoundaryOptions<R>): Audience {
  try {
    const chosen = typeof audience === "function" ? audience(request) : audience;
    if (chosen === "internal") return chosen;
    if (typeof chosen === "object") catchIfPromise(chosen);
  } catch {
    // A caller that cannot be identified gets the least.
  }
  return "public";
}

function stamp(error: ApplicationError, correlationId: string): ApplicationError {
  return error.correlationId ? error : copyWith(error, { correlationId });
}

/** A changed view of an error for the public. Unlike `copyWith`, it spares the stack, which is costly to print. */
export function publicCopy(error: ApplicationError, changes: Partial<ApplicationError>): ApplicationError {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(error)), error);
  copy.message = error.message;
  // Details are not enumerable where some are sensitive.
  copy.details = error.details;
  return Object.assign(copy, changes);
}

function publicAnswer(error: ApplicationError, correlationId: string, options: BoundaryOptions<never>) {
  const { forward, expose } = options;
  const exposed = expose && exposedMembers(error);
  if (exposed) return publicCopy(error, { ...exposed, correlationId });
  if (!error.remote || forward === true || (forward && error.domain && forward.includes(error.domain))) {
    return error.correlationId ? error : publicCopy(error, { correlationId });
  }
  const timedOut = error.category === "Timeout" || error.category === "NoResponse";
  const answer = timedOut ? new DownstreamTimeoutError() : new DownstreamError();
  return publicCopy(answer, { correlationId, retryable: error.retryable, retryAfterMs: error.retryAfterMs });
}
