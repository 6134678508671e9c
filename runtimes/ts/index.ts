export {
  ApplicationError,
  type ApplicationErrorOptions,
  type OccurrenceOptions,
} from "./core/application-error.js";
export { type Catalog, type DeclaredV1, declareV1, type Translations } from "./core/declare.js";
export { declareV2 } from "./core/declare-v2.js";
export { decode, fromDescription } from "./core/decode.js";
export type { Audience, ErrorDescription, JsonValue, Severity, Violation } from "./core/description.js";
export { type EncodeOptions, encode, toDescription } from "./core/encode.js";
export { find, rootCause } from "./core/find.js";
export { formatError } from "./core/format-error.js";
export { localize, localizeHint } from "./core/localize.js";
export type { DecodeOptions } from "./core/restore.js";
export { toApplicationError, wrap } from "./core/wrap.js";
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
