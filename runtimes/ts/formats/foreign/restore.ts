import type { ApplicationError } from "../../core/errors/application-error.js";
import { DEFINITION } from "../../core/model/definition.js";
import { type DecodeOptions, restore } from "../../core/read/restore.js";
import type { Draft } from "./draft.js";

/** Restores another format's error. A delay says that it may be tried again, unless its sender or a catalog says not. */
export function restoreForeign(source: Draft, options: DecodeOptions | undefined): ApplicationError {
  const error = restore(source, options, true);
  const isUndecided = typeof source.retryable !== "boolean" && !error[DEFINITION].domain;
  return isUndecided && error.retryAfterMs !== undefined ? Object.assign(error, { retryable: true }) : error;
}
