import { type Head, mediaTypeOf } from "../foreign/draft.js";
import { fromProblem, PROBLEM_JSON } from "./problem.js";

/** The description in a body that errwire or Pip.Services wrote, as it stands or as a problem document. */
export function readDescription(body: Record<string, unknown>, head: Head): Record<string, unknown> | undefined {
  if (typeof body.category !== "string") return undefined;
  const isProblem = mediaTypeOf(head) === PROBLEM_JSON || ("detail" in body && !("message" in body));
  if (typeof body.retryable === "boolean") return isProblem && !("message" in body) ? fromProblem(body) : body;
  // Other APIs have a `category` too, but spell it as `VALIDATION_ERROR` or `validation`.
  return !isProblem && /^[A-Z][a-z][A-Za-z]*$/.test(body.category) ? body : undefined;
}
