// google.rpc.Status as JSON, inside `error` as Google's APIs send it (AIP-193).
import type { ErrorDescription } from "../../core/model/description.js";
import { grpcCodeOf } from "../rpc/codes.js";
import { standardDetails, TYPE_URL_PREFIX } from "../rpc/details.js";

export function toGoogle(error: ErrorDescription): Record<string, unknown> {
  const details = standardDetails(error).map((it) => ({ "@type": TYPE_URL_PREFIX + it.typeName, ...it.fields }));
  return { error: { code: error.status, message: error.message, status: grpcCodeOf(error).name, details } };
}
