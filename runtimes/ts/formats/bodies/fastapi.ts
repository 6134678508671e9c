// FastAPI's defaults: `detail` is what an HTTPException was given, or Pydantic's list of field errors.
import { isRecord } from "../../core/value.js";
import type { Reader } from "../foreign/draft.js";
import { readViolations } from "../foreign/violations.js";
import { readAnyJson } from "./any-json.js";

export const readFastApi: Reader = ({ detail, ...others }, head) => {
  if (Object.keys(others).length) return undefined;
  if (typeof detail === "string") return { message: detail };
  if (isRecord(detail)) return readAnyJson(detail, head) ?? { details: detail };
  const violations = readViolations(detail);
  return violations && { violations };
};
