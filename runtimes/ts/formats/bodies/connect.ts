// The error of a unary call in the Connect protocol.
import { base64Decode } from "@bufbuild/protobuf/wire";
import { isRecord } from "../../core/value.js";
import type { Reader } from "../foreign/draft.js";
import { categoryOfCode } from "../rpc/codes.js";
import { readStandardDetails, typeNameOf } from "../rpc/details.js";
import { type PackedDetail, unpackDetails } from "../rpc/messages.js";

/** The category of a gRPC code as Connect and Twirp spell it: in lower case, and `canceled` with one l. */
export function categoryOfLowerCaseCode(code: string): string | undefined {
  if (!/^[a-z_]+$/.test(code)) return undefined;
  return categoryOfCode(code === "canceled" ? "CANCELLED" : code.toUpperCase());
}

export const readConnect: Reader = ({ code, message = "", details = [], ...others }) => {
  if (typeof code !== "string" || typeof message !== "string" || !Array.isArray(details)) return undefined;
  const category = categoryOfLowerCaseCode(code);
  if (!category || Object.keys(others).length || !details.every(isDetail)) return undefined;
  const draft = readStandardDetails(unpackDetails(details.flatMap(decodeDetail)));
  return { ...draft, category, code: draft.code ?? code, message: draft.message ?? message };
};

function isDetail(item: unknown): item is { type: string; value?: unknown } {
  return isRecord(item) && typeof item.type === "string";
}

/** The protocol forbids clients to depend on `debug`, so only `value` counts. */
function decodeDetail({ type, value }: { type: string; value?: unknown }): PackedDetail[] {
  try {
    return typeof value === "string" ? [{ typeName: typeNameOf(type), value: base64Decode(value) }] : [];
  } catch {
    return [];
  }
}
