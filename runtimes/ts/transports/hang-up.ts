import type { ApplicationError } from "../core/errors/application-error.js";
import { causesOf } from "../core/model/tree.js";
import { textOf } from "./text-of.js";

/** What Node, and the usual parsers of bodies, say of a request or a response whose connection has closed. */
const CODE = /^(EPIPE|ERR_STREAM_(PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE)|ERR_HTTP2_(INVALID_STREAM|STREAM_\w+))$/;
const TEXT = /^((request )?aborted|premature close|unexpected end of (form|multipart data)|client connection prem.*)$/i;

/** Whether an error is of the kind that a caller's hanging up brings about. A bug or a dependency's fault is not. */
export function comesOfHangUp(error: ApplicationError): boolean {
  if (error.category === "Cancelled") return true;
  if (error.remote || error.domain) return false;
  return [error, ...causesOf(error)].some((it) => CODE.test(textOf(it, "code")) || TEXT.test(textOf(it, "message")));
}
