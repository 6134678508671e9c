// The errors of Smithy's protocols awsJson1_0, awsJson1_1 and restJson1.
import { asCorrelationId, type Draft, type Head, mediaTypeOf, type Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { readViolations } from "../foreign/violations.js";

export const readAws: Reader = (body, head) => {
  const named = readAwsHeaders(head).code;
  if (!named && typeof body.__type !== "string" && !mediaTypeOf(head).startsWith("application/x-amz-json-")) {
    return undefined;
  }
  const { __type: type, ...others } = body;
  const members = new Unread(others);
  const code = named ?? shapeName(typeof type === "string" ? type : members.text("code"));
  const draft = {
    code,
    message: members.text("message", "errormessage"),
    violations: members.take(readViolations, "fieldlist"),
  };
  return withRemainder(draft, members);
};

export function readAwsHeaders(head: Head): Draft {
  return {
    code: shapeName(head.header("x-amzn-errortype")),
    correlation_id: asCorrelationId(head.header("x-amzn-requestid")),
  };
}

/** A name may come as `namespace#Name:uri`. A gateway may add a second header, and the first one counts. */
function shapeName(type: string | null | undefined): string | undefined {
  const [name = ""] = type?.split(/[:,]/, 1) ?? [];
  return name.slice(name.indexOf("#") + 1).trim() || undefined;
}
