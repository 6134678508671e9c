import { type WrittenStatus, writeStatus } from "../formats/rpc-status.js";
import { decide } from "./boundary.js";
import type { Exchange } from "./exchange.js";
import type { BoundaryOptions } from "./options.js";

/** The boundary's answer over gRPC or Connect. It never throws. */
export function answerRpc<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: BoundaryOptions<R>,
): { status: WrittenStatus; correlationId: string } {
  const { error, audience, correlationId, localized } = decide(thrown, exchange, options);
  const status = writeStatus(error, {
    audience,
    stack: options.stack,
    localized: exchange.header("accept-language") ? localized : undefined,
  });
  return { status, correlationId };
}
