import type { DEFINITION, Definition, RECEIVED, Received, SENSITIVE } from "./definition.js";
import type { ErrorDescription, Severity, Violation } from "./description.js";

/** The members of `ApplicationError`. The class imports the code that writes and prints it, which knows only these. */
export interface CodedError extends Error {
  readonly category: string;
  readonly status: number;
  readonly code: string;
  readonly retryable: boolean;
  readonly domain: string | undefined;
  readonly details: Readonly<Record<string, unknown>>;
  readonly correlationId: string | undefined;
  readonly violations: readonly Violation[];
  readonly retryAfterMs: number | undefined;
  readonly hint: string | undefined;
  readonly helpUrl: string | undefined;
  /** Whether a limit cut something on the way here. */
  readonly truncated: boolean;
  /** The class name where the error was raised. */
  readonly type: string | undefined;
  readonly causes: readonly Error[];
  /** The first of `causes`. */
  cause: Error | undefined;
  /** What the code was doing, outermost first. */
  readonly operations: readonly string[];
  readonly context: Readonly<Record<string, unknown>>;
  readonly severity: Severity | (string & {}) | undefined;
  readonly visibility: "public" | "internal" | (string & {}) | undefined;
  /** Whether the error was restored from the wire. */
  readonly remote: boolean;
  /** @internal */
  readonly [DEFINITION]: Definition;
  /** @internal */
  readonly [RECEIVED]?: Received;
  /** @internal */
  readonly [SENSITIVE]?: readonly string[];
  readonly stackTrace: string | undefined;
  toJSON(): ErrorDescription;
}
