import type { ApplicationError } from "../../runtimes/ts/index.js";

/** One error in a paste. */
export interface Found {
  readonly error: ApplicationError;
  /** What stood around it: a status line, or the time and the request of a log record. */
  readonly heading?: string | undefined;
  /** What the reader should know about how it was read. */
  readonly note?: string | undefined;
}

export interface Reading {
  readonly found: readonly Found[];
  /** Why something that looks like an error could not be read. */
  readonly problem?: string | undefined;
}
