import type { ApplicationError } from "../core/errors/application-error.js";
import { isCoded } from "../core/model/tree.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { restore } from "../core/read/restore.js";
import { categoryOfCode } from "../formats/rpc/codes.js";
import { type Call, withCall } from "./call.js";
import { withShownText } from "./expose.js";
import { recategorise } from "./recategorise.js";
import { textOf } from "./text-of.js";

/** Registered, so that one copy of the package knows what the client of another has restored. */
const RESTORED = Symbol.for("errwire.restored");

function categoryOf(thrown: unknown): string | undefined {
  const code = propertyOrUndefined(thrown, "code");
  return typeof code === "number" ? categoryOfCode(code) : undefined;
}

function isConnectError(thrown: unknown): boolean {
  return textOf(thrown, "name") === "ConnectError";
}

/** Whether a call of a grpc-js or Connect client gave this error, as opposed to a handler making it. */
export function isFromClient(thrown: unknown): boolean {
  if (!categoryOf(thrown)) return false;
  const metadata = propertyOrUndefined(thrown, "metadata");
  // Connect puts the response's headers in the error, and grpc-js starts the message with the status.
  return isConnectError(thrown)
    ? metadata instanceof Headers && (metadata.has("content-type") || metadata.has("grpc-status"))
    : metadata !== undefined && /^\d+ [A-Z_]+: /.test(textOf(thrown, "message"));
}

/** The error that a client interceptor restored, and left as the cause. */
export function restoredCause(thrown: unknown): ApplicationError | undefined {
  const cause = propertyOrUndefined(thrown, "cause");
  return isCoded(cause) && cause.remote && propertyOrUndefined(thrown, RESTORED) ? cause : undefined;
}

/** Leaves a restored error in the library's own, where `find` and every boundary see it. */
export function attachRestored<T extends object>(carrier: T, error: ApplicationError, call: Call): T {
  // A function, so that printing the carrier does not print the call's query.
  return Object.assign(carrier, { cause: error, [RESTORED]: () => call });
}

/** The call whose error a client interceptor restored. */
export function attachedCall(thrown: unknown): Call | undefined {
  const call = propertyOrUndefined(thrown, RESTORED);
  return typeof call === "function" ? call() : undefined;
}

/** A status with the category of its code. It stays internal. Nothing for a value without a gRPC code. */
export function fromOwnStatus(thrown: unknown): ApplicationError | undefined {
  const category = categoryOf(thrown);
  const text = textOf(thrown, "rawMessage") || textOf(thrown, "details") || textOf(thrown, "message");
  return category ? withShownText(recategorise(thrown, category), text) : undefined;
}

/** An error of grpc-js or Connect by its code and text alone, which takes no protobuf runtime. */
export function fromStockStatus(thrown: unknown): ApplicationError | undefined {
  const category = categoryOf(thrown);
  if (!category) return undefined;
  if (!isFromClient(thrown)) return isConnectError(thrown) ? fromOwnStatus(thrown) : undefined;
  const message = textOf(thrown, "rawMessage") || textOf(thrown, "details");
  return withCall(restore({ category, message }, undefined, true), { site: thrown });
}
