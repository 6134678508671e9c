import type { ApplicationError } from "../core/errors/application-error.js";
import { copyWith } from "../core/model/copy.js";
import { RECEIVED } from "../core/model/definition.js";
import { textOf } from "./text-of.js";

/** A call that a client made. */
export interface Call {
  readonly method?: string | undefined;
  readonly url?: string | URL | undefined;
  /** Made where the call was. Its stack is printed only if the call fails. */
  readonly site?: unknown;
}

/** The host and the path. A query and credentials are often secrets. */
function targetOf(url: string | URL): string {
  return `${url}`.replace(/[?#].*/s, "").replace(/^(?:[a-z][\w+.-]*:)?\/\/(?:[^/]*@)?/i, "");
}

/** The error with what was called in its context, and with the caller's stack unless the origin sent one. */
export function withCall(error: ApplicationError, { method, url, site }: Call): ApplicationError {
  const called = url && [method?.toUpperCase(), targetOf(url)].filter(Boolean).join(" ");
  // A relayed error says what the relay had called.
  const further = textOf(error.context, "call");
  const context = called ? { ...error.context, call: further ? `${called} -> ${further}` : called } : error.context;
  // V8 puts the name and the message above the frames, and other engines do not.
  const printed = textOf(site, "stack");
  const frames = printed.slice(printed.indexOf("\n    at ") + 1);
  if (!frames || (error.remote && error.stackTrace)) return copyWith(error, { context });
  const stack = `${error.type ?? error.name}: ${error.message}\n${frames}`;
  return copyWith(error, { context, stack, ...(error.remote && { [RECEIVED]: { ...error[RECEIVED], stack } }) });
}
