import { writeErrorCode } from "../../formats/error-code-header.js";
import { writeBody } from "../../formats/write.js";
import { prefersProblem } from "../accept.js";
import { decide, publicCopy } from "../boundary.js";
import { REQUEST_ID } from "../correlation.js";
import type { Exchange } from "../exchange.js";
import { frameworkHeader, isFrameworkError } from "../framework-error.js";
import type { Challenge, HttpBoundaryOptions } from "./options.js";

export interface HttpAnswer {
  readonly status: number;
  /** By their names in lower case. They replace any that the response has. */
  readonly headers: Record<string, string>;
  readonly body: string;
}

const BODY_HEADER =
  /^(content-(?!security-policy)|(etag|last-modified|expires|accept-ranges|transfer-encoding|trailer|location|(repr-)?digest|(\w+-)*cdn-cache-control|surrogate-control)$)/;

/** Whether a header, named in lower case, is about the body that the handler meant to send. */
export function describesBody(name: string): boolean {
  return BODY_HEADER.test(name);
}

/** The boundary's answer over HTTP. `vary` is the `Vary` that the response has so far. It never throws. */
export function answerHttp<R>(
  thrown: unknown,
  exchange: Exchange<R>,
  options: HttpBoundaryOptions<R>,
  vary?: unknown,
): HttpAnswer {
  const { error, audience, correlationId, localized } = decide(thrown, exchange, options);
  const format = options.format ?? (prefersProblem(exchange.header("accept")) ? "problem" : "native");
  const sent = localized ? publicCopy(error, { message: localized.message }) : error;
  const { body, contentType, description } = writeBody(sent, { audience, stack: options.stack, format });
  const { status, retry_after_ms: delay } = description;

  const headers: Record<string, string> = {
    "content-type": contentType,
    [REQUEST_ID]: correlationId,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
  const identity = writeErrorCode(description);
  const varies = joinVary(vary, !options.format, localized !== undefined);
  const allow = status === 405 && askedFor(thrown, "allow");
  if (identity) headers["x-error-code"] = identity;
  if (delay !== undefined) headers["retry-after"] = String(Math.ceil(delay / 1000));
  if (localized) headers["content-language"] = localized.locale;
  if (varies) headers.vary = varies;
  if (allow) headers.allow = allow;
  if (status === 401) {
    headers["www-authenticate"] = askedFor(thrown, "www-authenticate") ?? writeChallenge(options.challenge);
  }
  return { status, headers, body };
}

/** Only the service's own framework may ask for a header. */
function askedFor(thrown: unknown, name: string): string | undefined {
  return isFrameworkError(thrown) ? frameworkHeader(thrown, name) : undefined;
}

function joinVary(present: unknown, byFormat: boolean, byLanguage: boolean): string {
  if (!present && !byLanguage) return byFormat ? "Accept" : "";
  const names = String(present ?? "").match(/[^\s,]+/g) ?? [];
  if (names.some((name) => name === "*")) return "*";
  const added = [...(byFormat ? ["Accept"] : []), ...(byLanguage ? ["Accept-Language"] : [])];
  return [...names, ...added.filter((it) => !names.some((name) => name.toLowerCase() === it.toLowerCase()))].join(", ");
}

function writeChallenge({ scheme, parameters = {} }: Challenge = { scheme: "Bearer", parameters: { realm: "api" } }) {
  const quoted = Object.entries(parameters).map(([name, value]) => {
    const ascii = String(value)
      .toWellFormed()
      .replace(/[^ -~]+/g, encodeURIComponent);
    return `${name}="${ascii.replace(/["\\]/g, "\\$&")}"`;
  });
  return `${scheme} ${quoted.join(", ")}`.trimEnd();
}
