import type { ApplicationError } from "../core/errors/application-error.js";
import { copyWith } from "../core/model/copy.js";
import type { Violation } from "../core/model/description.js";
import { ValidationFailedError } from "../gen/standard.errors.js";
import { withShownText } from "./expose.js";

/** A framework's refusal of an input, as violations. It keeps the status, which a service may have set to 422. */
export function invalidInput(cause: Error, violations: Violation[], status: number, part?: string): ApplicationError {
  const error = new ValidationFailedError({}, { violations, cause, context: part ? { part } : {} });
  return withShownText(status === error.status ? error : copyWith(error, { status }), cause.message);
}

const noted = new WeakMap<object, () => ApplicationError>();

/** For a framework whose error has lost its fields by the time that a boundary gets it. */
export function noteInvalidInput(...args: Parameters<typeof invalidInput>): void {
  noted.set(args[0], () => invalidInput(...args));
}

export function fromInvalidInput(thrown: unknown): ApplicationError | undefined {
  return noted.get(Object(thrown))?.();
}
