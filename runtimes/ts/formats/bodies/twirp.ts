// Twirp, version 7 of its protocol.
import type { Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { categoryOfLowerCaseCode } from "./connect.js";

/** The codes that gRPC does not have, or spells in another way. */
const OWN_CODES = new Map([
  ["malformed", "BadRequest"],
  ["bad_route", "NotFound"],
  ["dataloss", "DataLoss"],
]);

export const readTwirp: Reader = ({ code, msg: message, meta, ...others }) => {
  if (typeof code !== "string" || typeof message !== "string") return undefined;
  const category = OWN_CODES.get(code) ?? categoryOfLowerCaseCode(code);
  if (!category) return undefined;
  // Twirp's server puts the Go type of a wrapped error into `meta`.
  const members = new Unread(meta);
  const context = { cause: members.text("cause") };
  const details = Object.fromEntries(members.rest());
  return withRemainder({ category, code, message, details, context }, new Unread(others));
};
