import type { ApplicationError } from "../core/errors/application-error.js";
import type { DecodeOptions } from "../core/read/restore.js";
import { otherFormats } from "./gen/formats.js";
import { problemFormats } from "./gen/problem.js";
import { type ReceivedResponse, restoreResponse } from "./response.js";

const FORMATS = [...problemFormats, ...otherFormats];

/** Restores the error that a response stands for, whatever its format. It never throws. */
export function readResponse(response: ReceivedResponse, options?: DecodeOptions): ApplicationError {
  return restoreResponse(response, FORMATS, options);
}
