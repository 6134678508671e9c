// The last reader, which takes any object by the names that APIs commonly use, in any letter case.
import { isRecord } from "../../core/value.js";
import { asIdentifier, asText, type Head, type Reader } from "../foreign/draft.js";
import { asStatus, withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { readViolations } from "../foreign/violations.js";
import { reasonPhrase } from "../reason-phrase.js";

const MESSAGES = ["message", "msg", "errormessage", "errormsg", "errmsg", "errordescription", "detail", "description"];

export const readAnyJson: Reader = (body, head) => {
  const members = new Unread(unwrap(body));
  const status = members.take((code) => asRepeatedStatus(code, head), "code");
  // Spring Boot puts the reason phrase into `error`, and `Forbidden` would pass for a code.
  const expected = reasonPhrase(asStatus(body.status) ?? head.status);
  const phrase = members.take((text) => (text === expected ? expected : undefined), "error");
  const code = members.take(asIdentifier, "errorcode", "code", "errcode") ?? members.take(asWord, "reason", "error");
  const message = members.text(...MESSAGES, "error", "reason", "title") ?? phrase;
  const name = code ?? members.take(asWord, "errortype", "type", "name");
  const violations = members.take((list) => (Array.isArray(list) ? readViolations(list) : undefined), "message");
  const draft = withRemainder({ status, code: name, message, violations }, members);
  return draft.code || draft.message || draft.violations?.length ? draft : undefined;
};

/** Lifts the members of an error that stands under `error`, or alone in `errors`, to those around it. */
function unwrap(body: Record<string, unknown>): Record<string, unknown> {
  const outer = new Unread(body);
  const hasMessage = new Unread(body).text(...MESSAGES) !== undefined;
  const inner = outer.record("error") ?? (hasMessage ? undefined : outer.take(asSoleError, "errors"));
  return inner ? { ...Object.fromEntries(outer.rest()), ...inner } : body;
}

function asSoleError(list: unknown): Record<string, unknown> | undefined {
  if (!Array.isArray(list) || list.length !== 1 || !isRecord(list[0])) return undefined;
  return readViolations(list)?.[0]?.field ? undefined : list[0];
}

/** A `code` that is the HTTP status identifies nothing. */
function asRepeatedStatus(code: unknown, head: Head): number | undefined {
  const status = asStatus(code);
  return status === head.status || !asStatus(head.status) ? status : undefined;
}

/** Tells an identifier from a sentence. */
function asWord(value: unknown): string | undefined {
  const text = asText(value);
  return text && /^[\w.:/#-]+$/.test(text) && !/^error$/i.test(text) ? text : undefined;
}
