import { Metadata, type ServerUnaryCall, type ServiceError } from "@grpc/grpc-js";
import type { ApplicationError } from "../../core/application-error.js";
import type { DecodeOptions } from "../../core/restore.js";
import { peek } from "../../core/walk.js";
import { toApplicationError } from "../../core/wrap.js";
import { readStatus } from "../../formats/rpc-status.js";
import { currentCorrelationId } from "../../transports/context.js";
import { correlate, REQUEST_ID, validOrNew } from "../../transports/correlation.js";
import type { Exchange } from "../../transports/exchange.js";
import { type BoundaryOptions, checkOptions } from "../../transports/options.js";
import { answerRpc } from "../../transports/rpc.js";
import { fromOwnStatus, isFromClient, restoredCause } from "../../transports/stock-status.js";
import { textOf } from "../../transports/text-of.js";

const STATUS_DETAILS = "grpc-status-details-bin";

/** What the four kinds of call have in common. */
export type Call = Omit<ServerUnaryCall<unknown, unknown>, "request">;

function firstOf(metadata: unknown, key: string): string | Buffer | undefined {
  // The metadata may be that of another copy of grpc-js.
  const get = peek(metadata, "get");
  return typeof get === "function" ? get.call(metadata, key)?.[0] : undefined;
}

/** Restores the error of a failed grpc-js call, from any server. It never throws. */
export function fromServiceError(error: unknown, options?: DecodeOptions): ApplicationError {
  const code = peek(error, "code");
  const metadata = peek(error, "metadata");
  if (typeof code !== "number" || (!metadata && !textOf(error, "details"))) return toApplicationError(error);
  const restored = options?.catalogs ? undefined : restoredCause(error);
  if (restored) return restored;
  const bytes = firstOf(metadata, STATUS_DETAILS);
  const received = {
    code,
    message: textOf(error, "details"),
    bytes: typeof bytes === "string" ? undefined : bytes,
    correlationId: firstOf(metadata, REQUEST_ID)?.toString(),
  };
  return readStatus(received, options);
}

function recognise(thrown: unknown): ApplicationError | undefined {
  if (isFromClient(thrown)) return textOf(thrown, "name") === "ConnectError" ? undefined : fromServiceError(thrown);
  // The errors of databases, of child processes and of the DOM have small numbers for codes too.
  const type = peek(thrown, "constructor");
  const isPlain = (type === Object || type === Error) && peek(thrown, "cmd") === undefined;
  return isPlain || typeof peek(thrown, "details") === "string" ? fromOwnStatus(thrown) : undefined;
}

export function callExchange<R extends Call | undefined>(call: R, id?: string): Exchange<R> {
  const header = (name: string) => firstOf(call?.metadata, name)?.toString();
  const correlationId = id ?? correlate(header);
  return { request: call, method: "POST", url: call?.getPath() ?? "", header, correlationId, recognise };
}

const answers = new WeakSet<object>();

function isAnswer(thrown: unknown): thrown is ServiceError {
  return answers.has(Object(thrown));
}

/** What `toServiceError` made has been through a boundary already, and stays as it is. */
export function answerCall<R>(thrown: unknown, exchange: Exchange<R>, options: BoundaryOptions<R>): ServiceError {
  if (isAnswer(thrown)) return thrown;
  const { status, correlationId } = answerRpc(thrown, exchange, options);
  const metadata = new Metadata();
  metadata.set(STATUS_DETAILS, Buffer.from(status.bytes));
  metadata.set(REQUEST_ID, correlationId);
  const answer = Object.assign(new Error(status.message), { code: status.code, details: status.message, metadata });
  answers.add(answer);
  return answer;
}

/** Answers any thrown value, and reports it, as every boundary does. Give the result to a call's callback. */
export function toServiceError<R extends Call | undefined = undefined>(
  error: unknown,
  options: BoundaryOptions<R> & { readonly request?: R } = {},
): ServiceError {
  checkOptions(options);
  // `R` is `undefined` where the request is left out.
  const call = options.request as R;
  const id = currentCorrelationId() ?? (call ? undefined : validOrNew(peek(error, "correlationId")));
  return answerCall(error, callExchange(call, id), options);
}
