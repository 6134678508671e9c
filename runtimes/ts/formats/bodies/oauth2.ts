// The error response of RFC 6749, section 5.2.
import type { ErrorDescription } from "../../core/model/description.js";
import { markedDetails } from "../../core/write/pip.js";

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

/** The blocks whose letters and signs may have a plain form: Latin, punctuation, ligatures and full-width forms. */
const FOLDED = /[\u00a0-\u024f\u1e00-\u1eff\u2000-\u218f\u3000\ufb00-\ufb06\uff01-\uff5e]/;

/** The RFC allows printable ASCII only, without the double quote and the backslash. */
export function toAllowedText(text: string): string {
  const allowed = text.replace(/[^ !#-[\]-~]/gu, (character) => {
    const plain = (FOLDED.test(character) ? character.normalize("NFKD") : character)
      .replace(/[\u0300-\u036f]/g, "")
      .replaceAll('"', "'")
      .replace(/[\t-\r]/g, " ");
    return /^[ -[\]-~]*$/.test(plain) ? plain : "?";
  });
  return allowed || "?";
}
