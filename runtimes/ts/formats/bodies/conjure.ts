// The SerializableError of Palantir's Conjure.
import { asCorrelationId, type Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { categoryOfCode } from "../rpc/codes.js";

/** The codes that gRPC does not have. The two custom ones and REQUEST_ENTITY_TOO_LARGE go by their status. */
const OWN_CODES = new Map([
  ["UNAUTHORIZED", "Unauthorized"],
  ["CONFLICT", "Conflict"],
  ["TIMEOUT", "Timeout"],
]);

export const readConjure: Reader = ({ errorCode, errorName, ...others }) => {
  if (typeof errorCode !== "string" || typeof errorName !== "string") return undefined;
  const members = new Unread(others);
  const colon = errorName.indexOf(":");
  const draft = {
    category: OWN_CODES.get(errorCode) ?? categoryOfCode(errorCode),
    domain: errorName.slice(0, Math.max(colon, 0)),
    code: errorName.slice(colon + 1),
    message: members.text("message"),
    correlation_id: members.take(asCorrelationId, "errorinstanceid"),
    details: members.record("parameters"),
  };
  return withRemainder(draft, members);
};
