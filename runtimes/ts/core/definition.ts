import type { JsonObject, Severity } from "./description.js";

// Registered symbols are the same in every copy of the package, so the copies know each other's errors.
export const DEFINITION: unique symbol = Symbol.for("errwire.definition");
export const RECEIVED: unique symbol = Symbol.for("errwire.received");
export const ORIGINAL: unique symbol = Symbol.for("errwire.original");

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
