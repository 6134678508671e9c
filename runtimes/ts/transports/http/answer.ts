import type { ErrorDescription } from "../../core/model/description.js";
import { writeErrorCode } from "../../formats/error-code-header.js";
import { writeBody } from "../../formats/write.js";
import { endingsOfSuccess, headersOfBody, headersOfSuccess } from "../../gen/headers.js";
import { prefersProblem } from "../accept.js";
import { decide, publicCopy } from "../boundary.js";
import { REQUEST_ID } from "../correlation.js";
import type { Exchange } from "../exchange.js";
import { type HeaderLines, headersOn } from "../framework-error.js";
import type { Challenge, HttpBoundaryOptions } from "./options.js";

export interface HttpAnswer {
  readonly status: number;
  /** They replace any that the response has, but for `Set-Cookie`, which is added. */
  readonly headers: HeaderLines;
  readonly body: string;
  readonly description: ErrorDescription;
  /** Whether a header that the response has so far, named in lower case, is to be taken out. */
  readonly drops: (name: string) => boolean;
}

const isOfBody = (name: string) => headersOfBody.includes(name);
const isOfBodyOrSuccess = (name: string) =>
  isOfBody(name) || headersOfSuccess.includes(name) || endingsOfSuccess.some((ending) => name.endsWith(ending));

/** The boundary's answer over HTTP. It never throws. */
export function answerHttp<R>(thrown: unknown, exchange: Exchange<R>, options: HttpBoundaryOptions<R>): HttpAnswer {
  const { error, audience, correlationId, localized } = decide(thrown, exchange, options);
  const format = options.format ?? (prefersProblem(exchange.header("accept")) ? "problem" : "native");
  const sent = localized ? publicCopy(error, { message: localized.message, hint: localized.hint }) : error;
  const { body, contentType, description } = writeBody(sent, { audience, stack: options.stack, format });
  const { status, retry_after_ms: delay } = description;

  const drops = exchange.response?.status === status ? isOfBody : isOfBodyOrSuccess;
  const headers = headersOn(thrown, exchange);
  for (const name in headers) if (isOfBody(name)) delete headers[name];
  const stated = (name: string) => headers[name] ?? (drops(name) ? undefined : exchange.response?.header(name));

  const identity = writeErrorCode(description);
  const varies = joinVary([exchange.response?.header("vary"), headers.vary], !options.format, localized !== undefined);
  headers["content-type"] = contentType;
  headers[REQUEST_ID] = correlationId;
  headers["x-content-type-options"] = "nosniff";
  if (identity) headers["x-error-code"] = identity;
  if (localized) headers["content-language"] = localized.locale;
  if (varies) headers.vary = varies;
  if (!stated("cache-control")) headers["cache-control"] = "no-store";
  if (delay !== undefined && !stated("retry-after")) headers["retry-after"] = String(Math.ceil(delay / 1000));
  if (status === 401 && !stated("www-authenticate")) headers["www-authenticate"] = writeChallenge(options.challenge);
  return { status, headers, body, description, drops };
}

function joinVary(present: readonly unknown[], byFormat: boolean, byLanguage: boolean): string {
  const added = byFormat ? ["Accept"] : [];
  if (byLanguage) added.push("Accept-Language");
  if (!present.some(Boolean)) return added.join(", ");
  const names = present.join().match(/[^\s,]+/g) ?? [];
  if (names.some((name) => name === "*")) return "*";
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
