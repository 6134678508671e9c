import type { Violation } from "../../core/description.js";

/** What a reader found in another format, by the member names of a description. The core checks and completes it. */
export type Draft = {
  category?: string | undefined;
  status?: number | undefined;
  domain?: string | undefined;
  code?: string | undefined;
  message?: string | undefined;
  retryable?: boolean | undefined;
  details?: Record<string, unknown> | undefined;
  correlation_id?: string | undefined;
  violations?: Partial<Violation>[] | undefined;
  retry_after_ms?: number | undefined;
  hint?: string | undefined;
  help_url?: string | undefined;
  cause?: string | undefined;
  context?: Record<string, unknown> | undefined;
};

/** What comes in front of a response's body. */
export interface Head {
  readonly status: number;
  /** It is asked for names in lower case. */
  header(name: string): string | null | undefined;
}

/** Gives nothing for a body that is not in its format. */
export type Reader = (body: Record<string, unknown>, head: Head) => Draft | undefined;

/** `Content-Type` in lower case, without its parameters. */
export function mediaTypeOf(head: Head): string {
  return (head.header("content-type") ?? "").split(";", 1).join("").trim().toLowerCase();
}

export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}

/** Codes and IDs are text here, and numbers in many other formats. */
export function asIdentifier(value: unknown): string | undefined {
  return typeof value === "number" ? `${value}` : asText(value);
}

/** A tracer that is switched off writes an ID of zeros, alone or inside a `traceparent`. */
export function asCorrelationId(value: unknown): string | undefined {
  const id = asIdentifier(value);
  return id && !/^(0+|00-0{32}-.*)$/.test(id) ? id : undefined;
}
