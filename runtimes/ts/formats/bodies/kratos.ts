// The errors.Status of the Kratos framework.
import type { ErrorDescription } from "../../core/description.js";
import { stringDetails } from "../../core/pip.js";

export function toKratos(error: ErrorDescription): Record<string, unknown> {
  return { code: error.status, reason: error.code, message: error.message, metadata: stringDetails(error) };
}
