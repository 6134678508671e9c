// The errors.Status of the Kratos framework. Version 3 leaves empty members out.
import type { ErrorDescription } from "../../core/description.js";
import { stringDetails } from "../../core/pip.js";
import { isRecord } from "../../core/value.js";
import { asText, type Reader } from "../foreign/draft.js";
import { asStatus } from "../foreign/remainder.js";

export function toKratos(error: ErrorDescription): Record<string, unknown> {
  return { code: error.status, reason: error.code, message: error.message, metadata: stringDetails(error) };
}

export const readKratos: Reader = ({ code, reason, message, metadata, ...others }, head) => {
  // A number that is not the status is another API's own code.
  const isStatus = typeof code === "number" && (code === head.status || (reason !== undefined && asStatus(code)));
  if (!isStatus || Object.keys(others).length) return undefined;
  const details = isRecord(metadata) ? metadata : undefined;
  return { status: asStatus(code), code: asText(reason), message: asText(message), details };
};
