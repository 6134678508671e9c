import type { CodedError } from "./coded-error.js";
import { conceal } from "./sensitive.js";

export type ErrorClass<T = CodedError> = (abstract new (...args: never) => T) & { readonly prototype: T };

/** An error while it is being filled in. */
export type Draft = { -readonly [K in keyof CodedError]: CodedError[K] };

/** Makes a real `Error` of a class without running its constructor, and without the cost of capturing a stack. */
export function blank(type: NewableFunction | CallableFunction, message: string): Draft {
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
export function amend<T extends CodedError>(error: T, changes: Partial<Draft>, type = error.constructor): T {
  // `conceal` may have hidden these from `Object.assign`.
  const { stack, details, context, causes } = error;
  return conceal(Object.assign(blank(type, error.message), error, { stack, details, context, causes }, changes));
}
