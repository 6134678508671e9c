import { Metadata, type MetadataValue, type ServerUnaryCall, type ServiceError } from "@grpc/grpc-js";
import type { ApplicationError } from "../../core/errors/application-error.js";
import { toApplicationError } from "../../core/errors/wrap.js";
import { ORIGINAL } from "../../core/model/definition.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { readStatus } from "../../formats/rpc-status.js";
import { withCall } from "../../transports/call.js";
import { currentCorrelationId } from "../../transports/context.js";
import { correlate, REQUEST_ID, validOrNew } from "../../transports/correlation.js";
import type { Exchange } from "../../transports/exchange.js";
import { type BoundaryOptions, checkOptions } from "../../transports/options.js";
import { answerRpc, type Trailer } from "../../transports/rpc.js";
import { attachedCall, fromOwnStatus, isFromClient, restoredCause } from "../../transports/stock-status.js";
import { textOf } from "../../transports/text-of.js";

const STATUS_DETAILS = "grpc-status-details-bin";

/** What the four kinds of call have in common. */
export type Call = Omit<ServerUnaryCall<unknown, unknown>, "request">;

function firstOf(metadata: unknown, key: string): string | Buffer | undefined {
  // The metadata may be that of another copy of grpc-js.
  const get = propertyOrUndefined(metadata, "get");
  return typeof get === "function" ? get.call(metadata, key)?.[0] : undefined;
}

/** Restores the error of a failed grpc-js call, from any server. It never throws. */
export function fromServiceError(error: unknown, options?: DecodeOptions): ApplicationError {
  const isStatus =
    typeof propertyOrUndefined(error, "code") === "number" &&
    (propertyOrUndefined(error, "metadata") || textOf(error, "details"));
  if (!isStatus) return toApplicationError(error);
  const restored = options?.catalogs ? undefined : restoredCause(error);
  return restored ?? withCall(readServiceError(error, options), attachedCall(error) ?? { site: error });
}

/** The error that a status stands for, with no word of the call. */
export function readServiceError(error: unknown, options?: DecodeOptions): ApplicationError {
  const metadata = propertyOrUndefined(error, "metadata");
  const bytes = firstOf(metadata, STATUS_DETAILS);
  const received = {
    code: Number(propertyOrUndefined(error, "code")),
    message: textOf(error, "details"),
    bytes: typeof bytes === "string" ? undefined : bytes,
    correlationId: firstOf(metadata, REQUEST_ID)?.toString(),
  };
  return readStatus(received, options);
}

function recognise(thrown: unknown): ApplicationError | undefined {
  if (isFromClient(thrown)) return textOf(thrown, "name") === "ConnectError" ? undefined : fromServiceError(thrown);
  // The errors of databases, of child processes and of the DOM have small numbers for codes too.
  const type = propertyOrUndefined(thrown, "constructor");
  const isPlain = (type === Object || type === Error) && propertyOrUndefined(thrown, "cmd") === undefined;
  return isPlain || typeof propertyOrUndefined(thrown, "details") === "string" ? fromOwnStatus(thrown) : undefined;
}

export function callExchange<R extends Call | undefined>(call: R, id?: string): Exchange<R> {
  const header = (name: string) => firstOf(call?.metadata, name)?.toString();
  const correlationId = id ?? correlate(header);
  const url = call?.getPath() ?? "";
  return { request: call, method: "POST", url, header, correlationId, recognise, hungUp: call?.cancelled };
}

/** The trailers that a handler gave to its callback, or put on its own error. A client's error has a dependency's. */
function ownTrailers(thrown: unknown, given: unknown): Trailer[] {
  const error = propertyOrUndefined(thrown, ORIGINAL) ?? thrown;
  const isOwn =
    !isFromClient(error) && !restoredCause(error) && !firstOf(propertyOrUndefined(error, "metadata"), "content-type");
  const metadata = given ?? (isOwn ? propertyOrUndefined(error, "metadata") : undefined);
  const toJSON =
    typeof propertyOrUndefined(metadata, "toHttp2Headers") === "function" && propertyOrUndefined(metadata, "toJSON");
  const lists: Record<string, MetadataValue[]> = typeof toJSON === "function" ? toJSON.call(metadata) : {};
  return Object.entries(lists).flatMap(([name, values]) => values.map((value): Trailer => [name, value]));
}

const answers = new WeakSet<object>();

function isAnswer(thrown: unknown): thrown is ServiceError {
  return answers.has(Object(thrown));
}

/** What `toServiceError` made has been through a boundary already, and stays as it is. */
export function answerCall<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: BoundaryOptions<R>,
  given?: unknown,
): ServiceError {
  if (isAnswer(thrown)) return thrown;
  const { status, trailers } = answerRpc(thrown, exchange, options, ownTrailers(thrown, given));
  const metadata = new Metadata();
  for (const [name, value] of trailers) metadata.add(name, typeof value === "string" ? value : Buffer.from(value));
  metadata.set(STATUS_DETAILS, Buffer.from(status.bytes));
  // grpc-js sends no cause, and a listener of the call may log it.
  const answer = Object.assign(new Error(status.message, { cause: thrown }), {
    code: status.code,
    details: status.message,
    metadata,
  });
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
  const id = currentCorrelationId() ?? (call ? undefined : validOrNew(propertyOrUndefined(error, "correlationId")));
  return answerCall(error, callExchange(call, id), options);
}
