import type { HeaderReader } from "./correlation.js";
import type { Recogniser } from "./recognise.js";

/** A request, as an adapter shows it to the boundary. */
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
}
