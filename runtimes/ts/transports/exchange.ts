import type { ApplicationError } from "../core/errors/application-error.js";
import type { HeaderReader } from "./correlation.js";

/** Knows the errors of one framework. It gives nothing for any other value. */
export type Recogniser = (thrown: unknown) => ApplicationError | undefined;

/** What the service had stated on its response when it failed. */
export interface StatedResponse {
  /** Only a status of 400 or more, and only where the framework would have answered with it. */
  readonly status?: number | undefined;
  readonly header: HeaderReader;
}

/** A failed request, as an adapter shows it to the boundary. */
export interface Exchange<Request> {
  /** The framework's own request, for the hooks. */
  readonly request: Request;
  readonly method: string;
  /** A path or a whole URL, with or without its query. */
  readonly url: string;
  readonly header: HeaderReader;
  /** The request's ID, which is a valid one. */
  readonly correlationId: string;
  readonly recognise?: Recogniser | undefined;
  readonly response?: StatedResponse | undefined;
  /** Whether the framework answers any error with that error's `status` and `headers`, as Express and Fastify do. */
  readonly honoursStatus?: boolean | undefined;
  /** The text that the framework shows for an error with a stated status, where that is not the error's to say. */
  readonly shownText?: ((thrown: unknown) => string) | undefined;
  /** Whether the caller has gone. */
  readonly hungUp?: boolean | undefined;
}

/** Adds what an adapter knows to the exchange that it has just made. A spread with further members is slow in Node 20. */
export function extend<R>(exchange: Exchange<R>, more: Partial<Exchange<R>>): Exchange<R> {
  return Object.assign(exchange, more);
}
