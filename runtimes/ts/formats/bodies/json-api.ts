// The error objects of JSON:API 1.1.
import type { Violation } from "../../core/description.js";
import { isRecord } from "../../core/value.js";
import { pathOfPointer } from "../field-path.js";
import { asCorrelationId, asIdentifier, asText, type Draft, mediaTypeOf, type Reader } from "../foreign/draft.js";
import { withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";

const ERROR_MEMBERS = ["id", "links", "status", "code", "title", "detail", "source", "meta"];

export const readJsonApi: Reader = ({ errors, jsonapi, meta, links: _links, ...others }, head) => {
  if (!Array.isArray(errors) || !errors.every(isRecord) || !errors[0]) return undefined;
  const isDeclared = jsonapi !== undefined || mediaTypeOf(head) === "application/vnd.api+json";
  const fits = errors.every((error) => Object.keys(error).every((key) => ERROR_MEMBERS.includes(key)));
  if (!isDeclared && (!fits || Object.keys(others).length)) return undefined;

  // No one of several errors speaks for the response.
  const members = new Unread(errors.length > 1 ? others : { ...others, ...errors[0] });
  const violations = errors.length > 1 || isRecord(errors[0].source) ? errors.map(toViolation) : undefined;
  members.drop("source");
  const links = new Unread(members.record("links"));
  const draft: Draft = {
    code: members.take(asIdentifier, "code"),
    message: members.text("detail", "title"),
    correlation_id: members.take(asCorrelationId, "id"),
    help_url: links.take((link) => asText(isRecord(link) ? link.href : link), "type", "about"),
    details: { ...(isRecord(meta) ? meta : {}), ...members.record("meta") },
    violations,
  };
  return withRemainder(draft, members);
};

function toViolation({ source, detail, title, code }: Record<string, unknown>): Partial<Violation> {
  const place = new Unread(source);
  return {
    field: place.text("parameter", "header") ?? pathOfPointer(place.text("pointer") ?? ""),
    description: asText(detail) ?? asText(title) ?? "",
    code: asIdentifier(code),
  };
}
