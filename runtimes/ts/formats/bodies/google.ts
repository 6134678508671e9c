// google.rpc.Status as JSON: inside `error` as Google's APIs send it (AIP-193), or bare as grpc-gateway does.
import type { ErrorDescription } from "../../core/description.js";
import { isRecord } from "../../core/value.js";
import type { Draft, Reader } from "../foreign/draft.js";
import { asStatus, withRemainder } from "../foreign/remainder.js";
import { Unread } from "../foreign/unread.js";
import { categoryOfCode, grpcCodeOf } from "../rpc/codes.js";
import { type Detail, readStandardDetails, standardDetails, TYPE_URL_PREFIX, typeNameOf } from "../rpc/details.js";

export function toGoogle(error: ErrorDescription): Record<string, unknown> {
  const details = standardDetails(error).map((it) => ({ "@type": TYPE_URL_PREFIX + it.typeName, ...it.fields }));
  return { error: { code: error.status, message: error.message, status: grpcCodeOf(error).name, details } };
}

export const readGoogle: Reader = ({ error }) => {
  if (!isRecord(error)) return undefined;
  const status = asStatus(error.code);
  // A stream of grpc-gateway ends in a bare Status under this name.
  if (!status) return readBare(error);
  const category = typeof error.status === "string" ? categoryOfCode(error.status) : undefined;
  if (!category && !Array.isArray(error.errors) && !detailsOf(error.details)) return undefined;
  const members = new Unread(error);
  if (category) members.drop("status");
  const draft = readMembers(members);
  // The first version of the format names the error in a list, whose items are not about fields.
  const [first] = members.list("errors") ?? [];
  const code = draft.code ?? new Unread(first).text("reason");
  return withRemainder({ ...draft, category, status, code }, members);
};

export const readGrpcGateway: Reader = (body) => readBare(body);

function readBare(status: Record<string, unknown>): Draft | undefined {
  const category = typeof status.code === "number" ? categoryOfCode(status.code) : undefined;
  // Many APIs number their own errors from 1, so any other member tells against a Status.
  const isStatus = Object.keys(status).every((key) => ["code", "message", "details", "error"].includes(key));
  if (!category || !isStatus || !detailsOf(status.details ?? [])) return undefined;
  const members = new Unread(status);
  // Version 1 of grpc-gateway repeats the message as `error`.
  if (status.error === status.message) members.drop("error");
  return withRemainder({ ...readMembers(members), category }, members);
}

function readMembers(members: Unread): Draft {
  members.drop("code");
  const message = members.text("message");
  const draft = readStandardDetails(members.take(detailsOf, "details") ?? []);
  return { ...draft, message: draft.message ?? message };
}

function detailsOf(list: unknown): Detail[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const details = list.filter(isRecord).flatMap(({ "@type": url, ...fields }) => {
    return typeof url === "string" ? [{ typeName: typeNameOf(url), fields }] : [];
  });
  return details.length || !list.length ? details : undefined;
}
