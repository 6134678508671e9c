import { openContext } from "./context.js";

/** Reads one header, or one key of metadata, by its name in lower case. */
export type HeaderReader = (name: string) => string | null | undefined;

export const REQUEST_ID = "x-request-id";

export function isCorrelationId(text: unknown): text is string {
  return typeof text === "string" && /^[ -~]{1,128}$/.test(text) && text.trim() !== "";
}

/** The ID if it is a valid one, else a random UUID. Spaces around it go, since a header cannot hold them. */
export function validOrNew(id: unknown): string {
  if (isCorrelationId(id)) return id.trim();
  // A page that is not served securely has no `randomUUID`.
  return crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** The trace ID of a W3C `traceparent`. Versions after 00 may add fields. */
export function traceIdOf(traceparent: string | null | undefined): string | undefined {
  if (!traceparent) return undefined;
  const [, version, id, more] = /^([\da-f]{2})-([\da-f]{32})-[\da-f]{16}-[\da-f]{2}(-|$)/.exec(traceparent) ?? [];
  return version === "ff" || (version === "00" && more) || id === "0".repeat(32) ? undefined : id;
}

function fromQuery(url: string): string | null | undefined {
  const start = url.indexOf("?");
  if (start < 0) return undefined;
  const query = new URLSearchParams(url.slice(start));
  return query.get("correlation_id") || query.get("trace_id");
}

/** What a request brings as its correlation ID, valid or not. */
export function broughtId(header: HeaderReader, url: string): string | undefined {
  return (
    header(REQUEST_ID) ||
    header("x-correlation-id") ||
    header("correlation_id") ||
    header("trace_id") ||
    fromQuery(url) ||
    traceIdOf(header("traceparent"))
  );
}

/** The correlation ID that a request brings, or a new one. */
export function correlate(header: HeaderReader, url = ""): string {
  return validOrNew(broughtId(header, url));
}

/** Runs work that no request started, such as a queued job, under an ID. A missing or invalid one gives a new one. */
export async function withCorrelationId<T>(id: string | undefined, job: () => T): Promise<Awaited<T>> {
  return await (await openContext()).run(validOrNew(id), job);
}
