// RFC 9457, with the extensions of ASP.NET and Spring.
import type { ErrorDescription } from "../../core/description.js";
import { asIdentifier, mediaTypeOf, type Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { reasonPhrase } from "../reason-phrase.js";

export const PROBLEM_JSON = "application/problem+json";

export function toProblem(error: ErrorDescription): Record<string, unknown> {
  const { message, type, ...members } = error;
  const standard = {
    type: error.help_url ?? "about:blank",
    title: reasonPhrase(error.status),
    status: error.status,
    detail: message,
  };
  // The standard members come first for people, and last so that no member of a later version replaces them.
  return { ...standard, ...members, ...standard, error_type: type };
}

/** The description that `toProblem` was given. */
export function fromProblem(document: Record<string, unknown>): Record<string, unknown> {
  const { type: _type, title: _title, detail, error_type: type, ...members } = document;
  return { ...members, message: detail, type };
}

export const readProblem: Reader = (body, head) => {
  const looksLikeOne = typeof body.title === "string" && ["type", "status", "detail"].some((key) => key in body);
  if (mediaTypeOf(head) !== PROBLEM_JSON && (!looksLikeOne || "message" in body)) return undefined;
  const members = new Unread(body);
  const type = members.text("type");
  const code = type && type !== "about:blank" ? type : members.take(asIdentifier, "code", "errorcode");
  const message = members.text("detail", "title", "message");
  // Without a type, the title only repeats the status.
  if (!type || type === "about:blank") members.drop("title");
  // Without its Jackson mixin, Spring nests the extensions.
  return withRemainder({ code, message, details: members.record("properties") }, members);
};
