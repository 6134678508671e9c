import type { ApplicationError } from "../core/errors/application-error.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import type { DecodeOptions } from "../core/read/restore.js";
import type { Call } from "./call.js";
import { readHttp } from "./http/from-http.js";
import { textOf } from "./text-of.js";

/** What was called. axios keeps it in `config`, got in `options`, and ky in `request`. */
export function callOf(thrown: unknown): Call {
  const asked = ["config", "request", "options"].map((key) => propertyOrUndefined(thrown, key));
  const first = (key: string) => asked.map((it) => propertyOrUndefined(it, key)).find(Boolean);
  const url = `${first("url") ?? ""}`;
  const base = textOf(propertyOrUndefined(thrown, "config"), "baseURL").replace(/\/+$/, "");
  const isRelative = base && !/^([a-z][\w+.-]*:)?\/\//i.test(url);
  return { method: `${first("method") ?? ""}`, url: isRelative ? `${base}/${url.replace(/^\/+/, "")}` : url };
}

/** The dependency's error, where an HTTP client's error holds a failed response. Nothing for any other value. */
export function fromClientError(
  thrown: unknown,
  site: unknown = thrown,
  options?: DecodeOptions,
): ApplicationError | undefined {
  const response = propertyOrUndefined(thrown, "response");
  const status = propertyOrUndefined(response, "status") ?? propertyOrUndefined(response, "statusCode");
  const headers = propertyOrUndefined(response, "headers");
  if (typeof status !== "number" || status < 300 || !headers || typeof headers !== "object") return undefined;
  // got gives up on a loop with the last redirect in hand, which is no answer.
  if (textOf(thrown, "code") === "ERR_TOO_MANY_REDIRECTS") return undefined;
  const body =
    propertyOrUndefined(response, "data") ??
    propertyOrUndefined(response, "rawBody") ??
    propertyOrUndefined(thrown, "data") ??
    propertyOrUndefined(response, "body");
  return readHttp({ status, headers: Object(headers), body, ...callOf(thrown) }, site, options);
}
