export type JsonValue = string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

export type JsonObject = Record<string, JsonValue>;

/** Who reads an error. `internal` gets everything; `public` gets no causes, context or stacks. */
export type Audience = "public" | "internal";

export type Severity = "info" | "warning" | "error" | "critical";

/** One thing that is wrong with a request. */
export interface Violation {
  /** A path such as `items[0].sku`. Empty where the request as a whole is meant. */
  readonly field: string;
  readonly description: string;
  readonly code?: string | undefined;
}

/** An error as it travels, with the member names of the JSON form. Empty members are left out. */
export interface ErrorDescription {
  category: string;
  status: number;
  code: string;
  message: string;
  retryable: boolean;
  domain?: string;
  details?: Record<string, JsonValue>;
  correlation_id?: string;
  violations?: Partial<Violation>[];
  retry_after_ms?: number;
  hint?: string;
  help_url?: string;
  truncated?: boolean;
  type?: string;
  causes?: ErrorDescription[];
  /** The first cause's message, for Pip.Services readers. */
  cause?: string;
  operations?: string[];
  context?: Record<string, JsonValue>;
  stack_trace?: string;
  severity?: string;
  visibility?: string;
  /** Members from a later version of the protocol. */
  [member: string]: unknown;
}
