// The defaults of NestJS and Fastify, which hapi shares: `{ statusCode, error, message }`.
import { asIdentifier, type Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { readViolations } from "../foreign/violations.js";

export const readNodeFramework: Reader = (body) => {
  // `error` is the reason phrase, which says no more than the status. Anything else there is somebody's own format.
  const hasPhrase = typeof body.error === "string" && /^[A-Z][a-z'][A-Za-z' -]*$|^(HTTP|URI) /.test(body.error);
  if (typeof body.statusCode !== "number" || !hasPhrase || !("message" in body)) return undefined;
  const members = new Unread(body);
  members.drop("error");
  const draft = {
    code: members.take(asIdentifier, "code", "errorcode"),
    message: members.text("message"),
    // NestJS's ValidationPipe lists its findings here.
    violations: members.take(readViolations, "message"),
  };
  return withRemainder(draft, members);
};
