import type { ApplicationError } from "../core/application-error.js";
import type { DecodeOptions } from "../core/restore.js";
import { peek } from "../core/walk.js";
import type { Call } from "./call.js";
import { readHttp } from "./http/from-http.js";
import { textOf } from "./text-of.js";

/** What was called. axios keeps it in `config`, got in `options`, and ky in `request`. */
export function callOf(thrown: unknown): Call {
  const asked = ["config", "request", "options"].map((key) => peek(thrown, key));
  const first = (key: string) => asked.map((it) => peek(it, key)).find(Boolean);
  const url = `${first("url") ?? ""}`;
  const base = textOf(peek(thrown, "config"), "baseURL").replace(/\/+$/, "");
  const isRelative = base && !/^([a-z][\w+.-]*:)?\/\//i.test(url);
  return { method: `${first("method") ?? ""}`, url: isRelative ? `${base}/${url.replace(/^\/+/, "")}` : url };
}

/** The dependency's error, where an HTTP client's error holds a failed response. Nothing for any other value. */
export function fromClientError(
  thrown: unknown,
  site: unknown = thrown,
  options?: DecodeOptions,
): ApplicationError | undefined {
  const response = peek(thrown, "response");
  const status = peek(response, "status") ?? peek(response, "statusCode");
  const headers = peek(response, "headers");
  if (typeof status !== "number" || status < 300 || !headers || typeof headers !== "object") return undefined;
  const body = peek(response, "data") ?? peek(response, "rawBody") ?? peek(thrown, "data") ?? peek(response, "body");
  return readHttp({ status, headers: Object(headers), body, ...callOf(thrown) }, site, options);
}
