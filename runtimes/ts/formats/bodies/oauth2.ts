// The error response of RFC 6749, section 5.2, and the Bearer challenge of RFC 6750, section 3.
import type { ErrorDescription } from "../../core/description.js";
import { markedDetails } from "../../core/pip.js";
import { parseChallenge } from "../challenge.js";
import type { Draft, Head, Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";

/** Clients ignore members that they do not know, so `details` and `trace_id` can come along. */
export function toOAuth2(error: ErrorDescription): Record<string, unknown> {
  return {
    error: toAllowedText(error.code),
    error_description: toAllowedText(error.message),
    error_uri: error.help_url?.replace(/[^!#-[\]-~]+/g, encodeURIComponent),
    details: markedDetails(error),
    trace_id: error.correlation_id,
  };
}

/** The RFC allows printable ASCII only, without the double quote and the backslash. */
function toAllowedText(text: string): string {
  const unaccented = text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return (
    unaccented
      .replaceAll('"', "'")
      .replace(/\s/g, " ")
      .replace(/[^ -[\]-~]/gu, "?") || "?"
  );
}

export const readOAuth2: Reader = (body) => {
  if (typeof body.error !== "string" || "message" in body || "code" in body) return undefined;
  // Many APIs put a sentence into `error`, where OAuth has a code.
  if (!("error_description" in body) && !/^[a-z\d_]+$/.test(body.error)) return undefined;
  const members = new Unread(body);
  const draft = {
    code: members.text("error"),
    message: members.text("errordescription", "msg", "description"),
    help_url: members.text("erroruri"),
  };
  return withRemainder(draft, members);
};

export function readBearerChallenge(head: Head): Draft | undefined {
  const parameters = parseChallenge(head.header("www-authenticate") ?? "", "Bearer");
  const code = parameters?.get("error");
  if (!parameters || !code) return undefined;
  const scope = parameters.get("scope");
  return {
    code,
    message: parameters.get("error_description"),
    help_url: parameters.get("error_uri"),
    details: scope ? { scope } : undefined,
  };
}
