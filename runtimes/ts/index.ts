export {
  ApplicationError,
  type ApplicationErrorOptions,
  type OccurrenceOptions,
} from "./core/errors/application-error.js";
export { type Catalog, type DeclaredV1, declareV1, type Translations } from "./core/errors/declare.js";
export { declareV2 } from "./core/errors/declare-v2.js";
export { find, rootCause } from "./core/errors/find.js";
export { localize, localizeHint } from "./core/errors/localize.js";
export { toApplicationError, wrap } from "./core/errors/wrap.js";
export type { Audience, ErrorDescription, JsonValue, Severity, Violation } from "./core/model/description.js";
export { decode, fromDescription } from "./core/read/decode.js";
export type { DecodeOptions } from "./core/read/restore.js";
export { type EncodeOptions, encode, toDescription } from "./core/write/encode.js";
export { formatError } from "./core/write/format-error.js";
export * from "./gen/category-errors.js";
export {
  DownstreamError,
  DownstreamTimeoutError,
  GoneError,
  MethodNotAllowedError,
  PayloadTooLargeError,
  QuotaExceededError,
  RateLimitedError,
  RequestTimeoutError,
  UnprocessableEntityError,
  UnreadableError,
  ValidationFailedError,
} from "./gen/standard.errors.js";
