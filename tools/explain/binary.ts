import { unescape as percentDecode } from "node:querystring";
import { decodeBinary } from "../../runtimes/ts/formats/binary.js";
import { refusalOf } from "../../runtimes/ts/formats/refusal.js";
import { categoryOfCode } from "../../runtimes/ts/formats/rpc/codes.js";
import { packStatus, unpackStatus } from "../../runtimes/ts/formats/rpc/messages.js";
import { readStatus } from "../../runtimes/ts/formats/rpc-status.js";
import type { ApplicationError, DecodeOptions } from "../../runtimes/ts/index.js";

/** Reads a `google.rpc.Status` or an `ErrorDescription` from base64 of either alphabet, which may be wrapped. */
export function readBase64(text: string, options: DecodeOptions): ApplicationError | undefined {
  const digits = text.replace(/[ \t]?\n[ \t]*/g, "").replace(/^["']|["']$/g, "");
  if (!/^[\w+/-]+={0,2}$/.test(digits)) return undefined;
  const bytes = Buffer.from(digits, "base64");
  // Many words are base64 of something, and protobuf skips what it does not know. So the bytes must make full sense.
  const status = unpackStatus(bytes);
  if (status && categoryOfCode(status.code) && (status.details.length || packStatus(status).length === bytes.length)) {
    return readStatus(status, options);
  }
  const error = decodeBinary(bytes, options);
  const holds = (member: string) => bytes.includes(member);
  return holds(error.category) && !refusalOf(error, holds(error.code) && error.code) ? error : undefined;
}

/** Reads the trailers of a failed call, as header lines or as a tool prints metadata. */
export function readGrpcTrailers(text: string, options: DecodeOptions): ApplicationError | undefined {
  const line = (name: string) => new RegExp(`^(?:< |[ \\t]{0,8})${name}:(.*)$`, "im").exec(text)?.[1]?.trim();
  const [, digits] = /grpc-status-details-bin["']?[ :=[]{1,8}["']?([\w+/-]+)/i.exec(text) ?? [];
  const bytes = digits === undefined ? undefined : Buffer.from(digits, "base64");
  const code = Number(line("grpc-status") ?? (bytes && unpackStatus(bytes)?.code));
  if (!code) return undefined;
  const message = percentDecode(line("grpc-message") ?? "");
  return readStatus({ code, message, bytes, correlationId: line("x-request-id") }, options);
}
