import type { ApplicationError } from "../core/errors/application-error.js";
import { isErrorStatus } from "../core/model/category.js";
import { copyWith } from "../core/model/copy.js";
import { ORIGINAL } from "../core/model/definition.js";
import { isCoded } from "../core/model/tree.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import { parseRetryAfter } from "../formats/retry-after.js";
import type { Exchange } from "./exchange.js";
import { withShownText } from "./expose.js";
import { recategorise } from "./recategorise.js";
import { textOf } from "./text-of.js";

/** By their names in lower case. A list holds the lines of a header that is repeated. */
export type HeaderLines = Record<string, string | string[]>;

/** What HTTP clients and the SDKs of hosted services keep of the exchange that failed. */
const CLIENT_MARKS = (
  "response request config $metadata $response meta raw rawResponse requestID requestId request_id " +
  "responseBody responseHeaders moreInfo statusText __isAuthError"
).split(" ");

/** Whether the error's `status` is one that a dependency sent. */
function isFromHttpClient(thrown: unknown): boolean {
  if (isCoded(thrown)) return thrown.remote;
  const holds = (key: string) => propertyOrUndefined(thrown, key) !== undefined;
  // An error for a response may have `headers` too, and then has what the body said beside them.
  return CLIENT_MARKS.some(holds) || (holds("headers") && (holds("body") || holds("error")));
}

/** The status of an error that was made to be a server's answer. Each kind is known by a mark of its own. */
function markedStatus(thrown: unknown): unknown {
  if (propertyOrUndefined(thrown, "isBoom") === true) {
    return propertyOrUndefined(propertyOrUndefined(thrown, "data"), "isResponseError")
      ? undefined
      : propertyOrUndefined(propertyOrUndefined(thrown, "output"), "statusCode");
  }
  const name = textOf(thrown, "name");
  if (name === "FastifyError" || textOf(thrown, "code").startsWith("FST_"))
    return propertyOrUndefined(thrown, "statusCode");
  const isHttpErrors = typeof propertyOrUndefined(thrown, "expose") === "boolean";
  const isHono = typeof propertyOrUndefined(thrown, "getResponse") === "function";
  // Express gives a status to the URIError of a path that cannot be decoded.
  return isHttpErrors || isHono || name === "URIError" ? propertyOrUndefined(thrown, "status") : undefined;
}

function statusOn(thrown: unknown, { honoursStatus }: Exchange<unknown>): number | undefined {
  const plain =
    honoursStatus && !isFromHttpClient(thrown)
      ? [propertyOrUndefined(thrown, "status"), propertyOrUndefined(thrown, "statusCode")]
      : [];
  return [markedStatus(thrown), ...plain].find(isErrorStatus);
}

const isName = (name: string) => /^[\w!#$%&'*+.^`|~-]+$/.test(name);
const isLine = (line: string) => /^[\t -~\x80-\xff]*$/.test(line);

function entriesOf(headers: unknown): [string, unknown][] {
  if (typeof propertyOrUndefined(headers, "getSetCookie") !== "function") return Object.entries(Object(headers));
  // Hono's server puts a class of its own in the place of `Headers`.
  const copy = new Headers(Object(headers));
  return [...copy, ["set-cookie", copy.getSetCookie()]];
}

/** The headers that the service stated on an error, as the 401 of Basic authentication does. Never a dependency's. */
export function headersOn(thrown: unknown, exchange: Exchange<unknown>): HeaderLines {
  const lines: HeaderLines = {};
  try {
    const error = propertyOrUndefined(thrown, ORIGINAL) ?? thrown;
    const isStated = statusOn(error, exchange) || (exchange.response?.status && !isFromHttpClient(error));
    if (!isStated) return lines;
    const holder =
      typeof propertyOrUndefined(error, "getResponse") === "function"
        ? propertyOrUndefined(error, "res")
        : propertyOrUndefined(error, "output");
    for (const [name, value] of entriesOf(propertyOrUndefined(holder ?? error, "headers"))) {
      const valid = [value ?? []].flat().map(String).filter(isLine);
      const [only] = valid;
      if (only !== undefined && isName(name)) lines[name.toLowerCase()] = valid.length > 1 ? valid : only;
    }
  } catch {
    // Headers that cannot be read are none.
  }
  return lines;
}

function shownText(thrown: unknown, exchange: Exchange<unknown>): string | undefined {
  if (propertyOrUndefined(thrown, "isBoom") === true)
    return textOf(propertyOrUndefined(propertyOrUndefined(thrown, "output"), "payload"), "message");
  const expose = propertyOrUndefined(thrown, "expose");
  if (expose === false) return undefined;
  return expose || typeof propertyOrUndefined(thrown, "getResponse") === "function"
    ? textOf(thrown, "message")
    : exchange.shownText?.(thrown);
}

/** A foreign error with the status that the service stated for it, and the delay. */
export function withStatedStatus(thrown: unknown, status: number, exchange: Exchange<unknown>): ApplicationError {
  const error = recategorise(thrown, undefined, status);
  const delay = headersOn(thrown, exchange)["retry-after"] ?? exchange.response?.header("retry-after");
  const retryAfterMs = parseRetryAfter(delay?.toString());
  // A client's message quotes the dependency.
  withShownText(error, isFromHttpClient(thrown) && !markedStatus(thrown) ? "" : shownText(thrown, exchange));
  return retryAfterMs === undefined ? error : copyWith(error, { retryAfterMs });
}

/** An error that states its own status, as those of http-errors, Boom, Fastify and Hono do. Nothing for any other. */
export function fromFrameworkError(thrown: unknown, exchange: Exchange<unknown>): ApplicationError | undefined {
  const status = statusOn(thrown, exchange);
  return status ? withStatedStatus(thrown, status, exchange) : undefined;
}
