import { Duplex, Writable } from "node:stream";
import { Metadata, type Server, type sendUnaryData } from "@grpc/grpc-js";
import { closestCategory } from "../../core/model/category.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { categoryOfCode } from "../../formats/rpc/codes.js";
import { reportLate } from "../../transports/boundary.js";
import { REQUEST_ID } from "../../transports/correlation.js";
import { type BoundaryOptions, checkNames, checkOptions } from "../../transports/options.js";
import { textOf } from "../../transports/text-of.js";
import { guard, guardEvents } from "../node-context.js";
import { answerCall, type Call, callExchange } from "./service-error.js";

type Callback = sendUnaryData<unknown>;

/** Puts a boundary around every method of a grpc-js server. Call it before `addService`. */
export function boundary(server: Server, options: BoundaryOptions<Call> = {}): void {
  checkNames(options);
  checkOptions(options);
  // An interceptor of grpc-js sees only the status, when the thrown value is already lost.
  const { register } = server;
  server.register = (name, handler, serialize, deserialize, type) => {
    const repliesOnce = type === "unary" || type === "clientStream";
    const guarded = (call: Call, callback?: Callback) =>
      serve(handler, call, repliesOnce ? callback : undefined, options);
    return Reflect.apply(register, server, [name, guarded, serialize, deserialize, type]);
  };
}

function serve(handler: CallableFunction, call: Call, callback: Callback | undefined, options: BoundaryOptions<Call>) {
  const { correlationId } = callExchange(call);
  const emit = call.emit.bind(call);
  /** The HTTP status that stands for the answer, once there is one. */
  let answered: number | undefined;
  // A pipeline both destroys the call with its failure and rejects with it.
  const failures = new Set<unknown>();

  function fail(thrown: unknown, trailers?: Metadata): void {
    if (failures.has(thrown)) return;
    failures.add(thrown);
    const exchange = callExchange(call, correlationId);
    if (answered) {
      reportLate(thrown, { status: answered, complete: true }, exchange, options);
      return;
    }
    const error = answerCall(thrown, exchange, options, trailers);
    answered = closestCategory(categoryOfCode(error.code)).status;
    if (callback) callback(error);
    else emit("error", error);
  }

  // The ID goes in the trailers, since sending headers early would take from clients their chance to retry.
  function succeed(given: unknown): Metadata {
    answered ??= 200;
    const trailers = given instanceof Metadata ? given.clone() : new Metadata();
    if (!trailers.get(REQUEST_ID).length) trailers.set(REQUEST_ID, correlationId);
    return trailers;
  }

  guardEvents(correlationId, call, fail);
  if (call instanceof Writable || call instanceof Duplex) guardStream(call, fail, callback ? undefined : succeed);
  const reply: Callback = (error, value, trailers, flags) => {
    if (error) fail(error, trailers);
    else if (!answered) callback?.(null, value, succeed(trailers), flags);
  };
  guard(correlationId, () => Reflect.apply(handler, undefined, callback ? [call, reply] : [call]), fail);
}

/** Routes each way of ending a stream through the boundary: `emit("error")`, `destroy` and `end`. */
function guardStream(stream: Writable, fail: (thrown: unknown) => void, succeed?: (given: unknown) => Metadata): void {
  const { emit, destroy, end } = stream;
  stream.emit = (event: string | symbol, ...args: unknown[]) => {
    if (event !== "error") return Reflect.apply(emit, stream, [event, ...args]);
    fail(args[0]);
    return true;
  };
  // A destroyed stream sends no status, and its caller waits until the deadline.
  stream.destroy = (error) => {
    // Leaving a `for await` destroys the stream with a bare AbortError, before the handler has had its say.
    const isLoopEnd = textOf(error, "name") === "AbortError" && error?.cause === undefined;
    if (error && !isLoopEnd && !propertyOrUndefined(stream, "cancelled")) fail(error);
    return propertyOrUndefined(stream, "cancelled") || stream.writableFinished ? destroy.call(stream) : stream;
  };
  if (succeed) stream.end = (given?: unknown) => Reflect.apply(end, stream, [succeed(given)]);
}
