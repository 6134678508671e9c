import type { ApplicationError } from "../core/application-error.js";
import { asError } from "../core/classify.js";
import { amend } from "../core/copy.js";
import { ORIGINAL } from "../core/definition.js";
import { isCoded } from "../core/tree.js";
import { peek } from "../core/walk.js";
import { toApplicationError } from "../core/wrap.js";
import { fromFrameworkError } from "./framework-error.js";
import { fromStockStatus, restoredCause } from "./stock-status.js";

/** Knows the errors of one framework. It gives nothing for any other value. */
export type Recogniser = (thrown: unknown) => ApplicationError | undefined;

function known(thrown: unknown, own: Recogniser | undefined): ApplicationError | undefined {
  try {
    return restoredCause(thrown) ?? own?.(thrown) ?? fromFrameworkError(thrown) ?? fromStockStatus(thrown);
  } catch {
    // A value that only looks like a framework's error is answered as any other.
    return undefined;
  }
}

/** The error that a thrown value answers as at a boundary. */
export function recognise(thrown: unknown, own: Recogniser | undefined): ApplicationError {
  if (!isCoded(thrown)) return known(thrown, own) ?? toApplicationError(thrown);
  // `wrap` knows no frameworks, so it makes Unknown of their errors.
  const original = thrown.category === "Unknown" && peek(thrown, ORIGINAL);
  const inner = original ? known(original, own) : undefined;
  if (!inner) return thrown;
  return amend(inner, {
    operations: [...thrown.operations, ...inner.operations],
    context: { ...thrown.context, ...inner.context },
  });
}

/** Keeps a hook's rejected promise from ending the process. Gives whether the value is a promise. */
export function disarm(value: unknown, onRejected: (reason: unknown) => void = () => {}): boolean {
  if (typeof peek(value, "then") !== "function") return false;
  Promise.resolve(value).catch(onRejected);
  return true;
}

/** Like `recognise`, after `map` has had its say. */
export function recogniseMapped(thrown: unknown, own: Recogniser | undefined, map: () => unknown): ApplicationError {
  try {
    const replacement = map() ?? thrown;
    if (replacement === thrown) return recognise(thrown, own);
    if (disarm(replacement)) throw new TypeError('The errwire option "map" gave a promise. It may not be async.');
    const error = recognise(replacement, own);
    return error.causes.length ? error : amend(error, { causes: [asError(thrown)] });
  } catch (failure) {
    const error = recognise(thrown, own);
    return failure === thrown ? error : amend(error, { causes: [...error.causes, asError(failure)] });
  }
}
