import type { CodedError } from "./coded-error.js";
import { hideSensitive } from "./sensitive.js";

export type ErrorClass<T = CodedError> = (abstract new (...args: never) => T) & { readonly prototype: T };

/** An error while it is being filled in. */
export type WritableError = { -readonly [K in keyof CodedError]: CodedError[K] };

/** Makes a real `Error` of a class without running its constructor, and without the cost of capturing a stack. */
export function errorWithoutStack(type: NewableFunction | CallableFunction, message: string): WritableError {
  const limit = Error.stackTraceLimit;
  // With a limit that is no number, V8 does not even start to walk the stack.
  setStackLimit(undefined);
  const error = Reflect.construct(Error, [message], type);
  setStackLimit(limit);
  return error;
}

function setStackLimit(limit: number | undefined): void {
  try {
    (Error as { stackTraceLimit: unknown }).stackTraceLimit = limit;
  } catch {
    // Hardened realms freeze `Error`. The stack is then captured, which is slower and no less right.
  }
}

/** A changed copy with the same stack, of the same class unless another is given. The original stays as it is. */
export function copyWith<T extends CodedError>(error: T, changes: Partial<WritableError>, type = error.constructor): T {
  // `hideSensitive` may have hidden these from `Object.assign`.
  const { stack, details, context, causes } = error;
  return hideSensitive(
    Object.assign(errorWithoutStack(type, error.message), error, { stack, details, context, causes }, changes),
  );
}
