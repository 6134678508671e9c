import type { ApplicationError } from "../core/errors/application-error.js";
import { toApplicationError } from "../core/errors/wrap.js";
import { answerOf } from "../core/model/answer.js";
import { asError } from "../core/model/classify.js";
import { copyWith } from "../core/model/copy.js";
import { ORIGINAL } from "../core/model/definition.js";
import { isCoded } from "../core/model/tree.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { fromClientError } from "./client-error.js";
import type { Exchange } from "./exchange.js";
import { fromFrameworkError, withStatedStatus } from "./framework-error.js";
import { comesOfHangUp } from "./hang-up.js";
import { fromInvalidInput } from "./invalid.js";
import { recategorise } from "./recategorise.js";
import { fromStockStatus, restoredCause } from "./stock-status.js";

function known(thrown: unknown, exchange: Exchange<unknown>): ApplicationError | undefined {
  try {
    const stated = exchange.response?.status;
    return (
      restoredCause(thrown) ??
      fromInvalidInput(thrown) ??
      exchange.recognise?.(thrown) ??
      fromFrameworkError(thrown, exchange) ??
      fromStockStatus(thrown) ??
      (stated && !answerOf(thrown) ? withStatedStatus(thrown, stated, exchange) : undefined) ??
      fromClientError(thrown)
    );
  } catch {
    // A value that only looks like a framework's error is answered as any other.
    return undefined;
  }
}

function recogniseThrown(thrown: unknown, exchange: Exchange<unknown>): ApplicationError {
  if (!isCoded(thrown)) return known(thrown, exchange) ?? toApplicationError(thrown);
  // `wrap` knows no frameworks, so it makes Unknown of their errors.
  const original = thrown.category === "Unknown" && propertyOrUndefined(thrown, ORIGINAL);
  const inner = original ? known(original, exchange) : undefined;
  if (!inner) return thrown;
  return copyWith(inner, {
    operations: [...thrown.operations, ...inner.operations],
    context: { ...thrown.context, ...inner.context },
  });
}

/** The error that a thrown value answers as at a boundary. */
export function recognise(thrown: unknown, exchange: Exchange<unknown>): ApplicationError {
  const error = recogniseThrown(thrown, exchange);
  if (!exchange.hungUp || (error.category === "Cancelled" && !error.remote) || !comesOfHangUp(error)) return error;
  return copyWith(recategorise(thrown, "Cancelled"), { operations: error.operations, context: error.context });
}

/** Keeps a hook's rejected promise from ending the process. Gives whether the value is a promise. */
export function catchIfPromise(value: unknown, onRejected: (reason: unknown) => void = () => {}): boolean {
  if (typeof propertyOrUndefined(value, "then") !== "function") return false;
  Promise.resolve(value).catch(onRejected);
  return true;
}

/** Like `recognise`, after `map` has had its say. */
export function recogniseMapped(thrown: unknown, exchange: Exchange<unknown>, map: () => unknown): ApplicationError {
  try {
    const replacement = map() ?? thrown;
    if (replacement === thrown) return recognise(thrown, exchange);
    if (catchIfPromise(replacement)) {
      throw new TypeError('The errwire option "map" gave a promise. It may not be async.');
    }
    const error = recognise(replacement, exchange);
    const mapped = error.causes.length ? error : copyWith(error, { causes: [asError(thrown)] });
    // A `map` that catches all would otherwise make a server fault of every caller who hangs up.
    const unmapped = exchange.hungUp ? recognise(thrown, exchange) : undefined;
    return unmapped?.category === "Cancelled" ? unmapped : mapped;
  } catch (failure) {
    const error = recognise(thrown, exchange);
    return failure === thrown ? error : copyWith(error, { causes: [...error.causes, asError(failure)] });
  }
}
