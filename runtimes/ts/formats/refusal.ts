import type { ApplicationError } from "../core/errors/application-error.js";
import { UnreadableError } from "../gen/standard.errors.js";

/** Why a description was refused, if it was. A sender may itself answer with UNREADABLE_ERROR, so its code counts. */
export function refusalOf(restored: ApplicationError, sentCode: unknown): string | undefined {
  return restored instanceof UnreadableError && sentCode !== restored.code ? restored.details.reason : undefined;
}
