import type { ApplicationError } from "../core/errors/application-error.js";
import type { Audience, ErrorDescription } from "../core/model/description.js";
import { exceeds, MAX_BYTES, TOO_LARGE } from "../core/model/limits.js";
import { type DecodeOptions, restore, unreadable } from "../core/read/restore.js";
import { describe } from "../core/write/describe.js";
import { shed } from "../core/write/shed.js";
import { decodeBinary, writeBinary } from "./binary.js";
import { restoreForeign } from "./foreign/restore.js";
import { refusalOf } from "./refusal.js";
import { asCorrelationId } from "./response-headers.js";
import { categoryOfCode, grpcCodeOf } from "./rpc/codes.js";
import { type Localized, standardDetails } from "./rpc/details.js";
import { type PackedDetail, packDetail, packStatus, type Status, unpackDetails, unpackStatus } from "./rpc/messages.js";
import { readStandardDetails } from "./rpc/read-details.js";

export type { PackedDetail };

export interface StatusOptions {
  readonly audience: Audience;
  readonly stack?: boolean | undefined;
  /** The translation, which only the public is sent. */
  readonly localized?: Localized | undefined;
  /** The size of the trailers that are sent beside it. */
  readonly otherTrailers?: number | undefined;
}

export interface WrittenStatus extends Status {
  /** The whole `google.rpc.Status`, for `grpc-status-details-bin`. */
  readonly bytes: Uint8Array;
  /** The error as the audience sees it, after any cuts. */
  readonly description: ErrorDescription;
}

export interface ReceivedStatus {
  /** The transport's code and message. */
  readonly code: number;
  readonly message: string;
  /** The value of `grpc-status-details-bin`. */
  readonly bytes?: Uint8Array | undefined;
  /** In place of `bytes`, where the transport has taken the Status apart. */
  readonly details?: readonly PackedDetail[] | undefined;
  /** From the metadata. It counts where the details hold none. */
  readonly correlationId?: string | null | undefined;
}

export const DESCRIPTION_TYPE = "errwire.v1.ErrorDescription";

// Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
const TRAILER_BUDGET = 7 * 1024;
const LEAST_BUDGET = 2 * 1024;
const TRAILER_NAMES = ["grpc-status", "grpc-message", "grpc-status-details-bin", "x-request-id"];
/** HTTP/2 counts 32 bytes for each field. The code takes up to 2 more, and the correlation ID up to 128. */
const FIXED_SIZE = TRAILER_NAMES.join("").length + 32 * TRAILER_NAMES.length + 2 + 128;
const MAX_MESSAGE_BYTES = 512;
const MAX_DESCRIBED_MESSAGE_BYTES = 2 * 1024;

/** Writes any thrown value as a `google.rpc.Status` that fits into trailers. It never throws. */
export function writeStatus(error: unknown, options: StatusOptions): WrittenStatus {
  const isInternal = options.audience === "internal";
  const given = isInternal ? undefined : options.localized;
  const localized = given && { locale: given.locale, message: cutMessage(given.message) };
  const write = (description: ErrorDescription): WrittenStatus => {
    const details = standardDetails(description, localized).map(packDetail);
    if (isInternal) details.push({ typeName: DESCRIPTION_TYPE, value: writeBinary(description) });
    const status = { code: grpcCodeOf(description).code, message: cutMessage(description.message), details };
    return { ...status, bytes: packStatus(status), description };
  };
  const budget = Math.max(TRAILER_BUDGET - (options.otherTrailers ?? 0), LEAST_BUDGET);
  const fits = (written: WrittenStatus) => sizeAsSent(written) < budget;
  return describe(error, options, (description) => {
    if (given?.hint) description.hint = given.hint.toWellFormed();
    return shed(description, write, fits, MAX_DESCRIBED_MESSAGE_BYTES);
  });
}

function sizeAsSent({ message, bytes }: WrittenStatus): number {
  // No implementation escapes more of the message than `encodeURIComponent` does.
  return FIXED_SIZE + encodeURIComponent(message).length + 4 * Math.ceil(bytes.length / 3);
}

function cutMessage(message: string): string {
  if (!exceeds(message, MAX_MESSAGE_BYTES)) return message.toWellFormed();
  // The ellipsis takes three bytes, and `encodeInto` writes whole characters only.
  const { read } = new TextEncoder().encodeInto(message, new Uint8Array(MAX_MESSAGE_BYTES - 3));
  return `${message.slice(0, read).toWellFormed()}…`;
}

/** Restores the error that a gRPC or Connect status stands for. The transport's code wins. It never throws. */
export function readStatus(received: ReceivedStatus, options?: DecodeOptions): ApplicationError {
  const status = received.bytes && unpackStatus(received.bytes);
  const agreeing = status?.code === received.code ? status : undefined;
  const details = received.details ?? agreeing?.details ?? [];
  const draft = readStandardDetails(unpackDetails(details));

  const described = details.find(({ typeName }) => typeName === DESCRIPTION_TYPE);
  const whole = described && decodeBinary(described.value, options);
  if (whole && !refusalOf(whole, draft.code) && grpcCodeOf(whole).code === received.code) return whole;

  const transport = {
    category: categoryOfCode(received.code) ?? "Unknown",
    message: draft.message ?? (agreeing?.message || received.message),
    correlation_id: draft.correlation_id ?? asCorrelationId(received.correlationId ?? ""),
  };
  const error = restoreForeign({ ...draft, ...transport }, options);
  return refusalOf(error, draft.code) ? restore(transport, options, true) : error;
}

/** Restores the error that the bytes of a `google.rpc.Status` stand for, wherever they came from. It never throws. */
export function decodeStatus(bytes: Uint8Array, options?: DecodeOptions): ApplicationError {
  if (bytes.length > MAX_BYTES) return unreadable(TOO_LARGE);
  const status = unpackStatus(bytes);
  return status ? readStatus(status, options) : unreadable("it is not a protobuf message");
}
