// What the runner asks of a testee. docs/reference/testee.md defines it; these are the same shapes as types.

/** `pip` and `pip4` are only written. What a testee reads is `json` or `binary`. */
export type Form = "json" | "binary" | "pip" | "pip4";

export type Audience = "internal" | "public";

/** Details or context, whose values may be tagged. */
export type Values = Record<string, unknown>;

export interface Input {
  readonly form: "json" | "binary";
  /** Base64. */
  readonly payload: string;
  /** The domains whose catalogs are given to the decoder, in order. */
  readonly catalogs: readonly string[];
}

export interface Output {
  readonly form: Form;
  readonly audience: Audience;
  readonly stack: boolean;
}

/** Pairs of a name and a value. Each character of a value is one byte. */
export type HeaderLines = readonly (readonly [name: string, value: string])[];

export interface ResponseInput extends Omit<Input, "form"> {
  readonly status: number;
  readonly headers: HeaderLines;
}

/** What a boundary is asked with, and how it is set up. */
export interface Exchange {
  readonly request: { readonly method: string; readonly path: string; readonly headers: HeaderLines };
  readonly options: { readonly audience: Audience; readonly forward: readonly string[]; readonly format?: string };
}

/** What varies by occurrence. */
export interface Occurrence {
  readonly details?: Values;
  readonly context?: Values;
  readonly correlation_id?: string;
  readonly violations?: readonly { readonly field: string; readonly description: string; readonly code: string }[];
  readonly retry_after_ms?: number;
}

export interface CategoryNode extends Occurrence {
  readonly kind: "category";
  readonly category: string;
  readonly message?: string;
  readonly code?: string;
  readonly domain?: string;
  readonly status?: number;
  readonly retryable?: boolean;
  readonly hint?: string;
  readonly help_url?: string;
  readonly severity?: "info" | "warning" | "error" | "critical";
  readonly visibility?: "internal";
}

/** One error of a request's list. `causes` are places in that list. */
export type ErrorNode = { readonly causes?: readonly number[] } & (
  | ({ readonly kind: "declared"; readonly domain: string; readonly code: string } & Occurrence)
  | CategoryNode
  | { readonly kind: "foreign" | "group"; readonly message: string }
  | { readonly kind: "system"; readonly failure: "abort" | "timeout" | "connection" | "file" }
  | { readonly kind: "wrap"; readonly operation: string; readonly context?: Values }
  | { readonly kind: "restored"; readonly input: Input }
);

export type Request =
  | { readonly op: "raise"; readonly errors: readonly ErrorNode[]; readonly output: Output }
  | { readonly op: "restore"; readonly input: Input }
  | { readonly op: "relay"; readonly input: Input; readonly output: Output }
  | { readonly op: "localize" | "hint"; readonly errors: readonly ErrorNode[]; readonly locales: readonly string[] }
  | { readonly op: "response"; readonly input: ResponseInput }
  | { readonly op: "status"; readonly input: Omit<Input, "form"> }
  | ({ readonly op: "answer"; readonly errors: readonly ErrorNode[] } & Exchange)
  | { readonly op: "log"; readonly errors: readonly ErrorNode[] };

/** Holds the members that docs/reference/testee.md names. It comes from another program, so whoever uses a member checks it. */
export type Answer = Record<string, unknown>;
