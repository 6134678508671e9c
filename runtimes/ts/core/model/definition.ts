import type { JsonObject, JsonValue, Severity } from "./description.js";

// Registered symbols are the same in every copy of the package, so the copies know each other's errors.
export const DEFINITION: unique symbol = Symbol.for("errwire.definition");
export const RECEIVED: unique symbol = Symbol.for("errwire.received");
export const ORIGINAL: unique symbol = Symbol.for("errwire.original");
export const SENSITIVE: unique symbol = Symbol.for("errwire.sensitive");

/** Gives a wire value as a declared type, or `undefined` where it does not fit. */
export type ValueReader = (type: string, value: JsonValue | undefined, foreign: boolean) => unknown;

/** What all errors of one class have in common. Generated code states it, so members are only ever added. */
export interface Definition {
  readonly name: string;
  /** Only a catalog's classes have one. */
  readonly domain?: string;
  readonly code: string;
  readonly category: string;
  readonly status: number;
  readonly retryable: boolean;
  /** A template. */
  readonly message: string;
  /** Each detail's type, as a catalog writes it. An enum is a `string`. */
  readonly details?: Readonly<Record<string, string>>;
  readonly retryAfterMs?: number;
  readonly severity?: Severity;
  readonly visibility?: "internal";
  readonly hint?: string;
  readonly helpUrl?: string;
  readonly aliases?: readonly string[];
  /** The paths of the sensitive details. */
  readonly sensitive?: readonly string[];
  /** For a class with types that the core does not read. */
  readonly readValue?: ValueReader;
  /** In place of `hint`, where that is made from the details. */
  readonly renderHint?: (details: Readonly<Record<string, unknown>>) => string;
}

interface Sent {
  readonly domain: string | undefined;
  readonly code: string | undefined;
  readonly details: JsonObject | undefined;
}

/** What a restored error came with, beyond its properties. A relay sends it on. */
export interface Received {
  /** As they were sent, where the catalog's class reports an alias, a domain or typed details in their place. */
  readonly sent?: Sent | undefined;
  readonly extensions?: JsonObject | undefined;
  readonly stack?: string | undefined;
}
