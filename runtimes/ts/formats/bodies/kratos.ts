// The errors.Status of the Kratos framework.
import type { ErrorDescription } from "../../core/model/description.js";
import { stringDetails } from "../../core/write/pip.js";

export function toKratos(error: ErrorDescription): Record<string, unknown> {
  return { code: error.status, reason: error.code, message: error.message, metadata: stringDetails(error) };
}
