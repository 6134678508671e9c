import { type WrittenStatus, writeStatus } from "../formats/rpc-status.js";
import { decide } from "./boundary.js";
import { REQUEST_ID } from "./correlation.js";
import type { Exchange } from "./exchange.js";
import type { BoundaryOptions } from "./options.js";

export type Trailer = readonly [name: string, value: string | Uint8Array];

const PUSHBACK = "grpc-retry-pushback-ms";
/** Clients read it as an int32. */
const LONGEST_PUSHBACK = 2 ** 31 - 1;
/** The answer's own, whatever the handler said. */
const REPLACED = ["grpc-status", "grpc-message", "grpc-status-details-bin", REQUEST_ID];

/** As HTTP/2 counts it. Bytes are sent as base64. */
function sizeOf([name, value]: Trailer): number {
  return 32 + name.length + (typeof value === "string" ? value.length : 4 * Math.ceil(value.length / 3));
}

/** The boundary's answer over gRPC or Connect. `stated` is the handler's own trailers. It never throws. */
export function answerRpc<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: BoundaryOptions<R>,
  stated: readonly Trailer[],
): { status: WrittenStatus; trailers: Trailer[] } {
  const response = { header: (name: string) => stated.find(([key]) => key === name)?.[1].toString() };
  const { error, audience, correlationId, localized } = decide(thrown, { ...exchange, response }, options);
  const trailers = stated.filter(([name]) => !REPLACED.includes(name));
  const delay = Math.ceil(error.retryAfterMs ?? Number.NaN);
  if (delay >= 0 && response.header(PUSHBACK) === undefined) {
    trailers.push([PUSHBACK, `${Math.min(delay, LONGEST_PUSHBACK)}`]);
  }
  const status = writeStatus(error, {
    audience,
    stack: options.stack,
    localized: exchange.header("accept-language") ? localized : undefined,
    otherTrailers: trailers.reduce((size, trailer) => size + sizeOf(trailer), 0),
  });
  return { status, trailers: [...trailers, [REQUEST_ID, correlationId]] };
}
