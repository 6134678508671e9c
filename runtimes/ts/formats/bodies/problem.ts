// RFC 9457.
import type { ErrorDescription } from "../../core/model/description.js";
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
