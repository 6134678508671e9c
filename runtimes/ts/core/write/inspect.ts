import { formatError } from "./format-error.js";

/** How `console.log` prints an error in Node, Deno and Bun. Bundlers for browsers take inspect.browser.ts instead. */
export const INSPECT_HOOK: object = {
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return formatError(this);
  },
};
