import { isErrorStatus } from "./category.js";
import type { Violation } from "./description.js";
import { MAX_INTEGER } from "./limits.js";
import { isRecord } from "./value.js";
import { propertyOrUndefined, takeText, type Walk } from "./walk.js";

type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === "string";
const isFlag: Check = (value) => typeof value === "boolean";
const listOf = (check: Check) => (value: unknown) => Array.isArray(value) && value.every(check);

export function isDelay(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= MAX_INTEGER;
}

const VIOLATION_MEMBERS = ["field", "description", "code"] as const;

const isViolation: Check = (value) => isRecord(value) && VIOLATION_MEMBERS.every((key) => isText(value[key] ?? ""));

/** The members that this version knows, each with the check of its type. */
export const MEMBERS: ReadonlyMap<string, Check> = new Map(
  Object.entries({
    category: isText,
    status: isErrorStatus,
    code: isText,
    message: isText,
    retryable: isFlag,
    domain: isText,
    details: isRecord,
    correlation_id: isText,
    violations: listOf(isViolation),
    retry_after_ms: isDelay,
    hint: isText,
    help_url: isText,
    truncated: isFlag,
    type: isText,
    causes: listOf(isRecord),
    cause: isText,
    operations: listOf(isText),
    context: isRecord,
    stack_trace: isText,
    severity: isText,
    visibility: isText,
  }),
);

/** Keeps the members of a violation that hold text, and no others. */
export function toViolation(value: unknown, walk: Walk): Partial<Violation> {
  const entries = VIOLATION_MEMBERS.map((key) => [key, takeText(propertyOrUndefined(value, key), walk)]);
  return Object.fromEntries(entries.filter(([, text]) => text));
}
