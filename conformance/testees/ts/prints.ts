import { inspect } from "node:util";
import { formatError } from "errwire";
import { serializeError, toOtelAttributes } from "errwire/logging";

/** Every way in which an error is put before an operator. */
export function prints(error: unknown): string[] {
  return [
    formatError(error),
    JSON.stringify(serializeError(error)),
    JSON.stringify(toOtelAttributes(error)),
    inspect(error, { depth: null }),
    // As Node prints an error that nothing caught.
    inspect(error, { depth: null, customInspect: false }),
    error instanceof Error ? `${error}\n${error.stack}` : "",
  ];
}
