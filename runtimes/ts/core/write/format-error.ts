import type { ErrorDescription } from "../model/description.js";
import { mask } from "../model/mask.js";
import { describe } from "./describe.js";

export interface FormatOptions {
  /** `short` is a line for each error, with its operations. `full`, the default, adds its data and its stack. */
  readonly style?: "short" | "full" | undefined;
}

/** Prints any thrown value and its tree of causes for an operator. It masks what is sensitive, and escapes control characters. */
export function formatError(error: unknown, options?: FormatOptions): string {
  const full = options?.style !== "short";
  return describe(error, { stack: full }, (description) => linesOf(mask(description), full))
    .map((line) => line.replace(/[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu, escaped))
    .join("\n");
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function linesOf(error: ErrorDescription, full: boolean): string[] {
  const { type, domain, code, category, status, message, causes = [] } = error;
  const parts = [`${type ? `${type} ` : ""}[${domain ? `${domain}/` : ""}${code}, ${category} ${status}]: ${message}`];
  for (const operation of error.operations ?? []) parts.push(`while: ${operation}`);
  if (full) {
    for (const key of ["correlation_id", "details", "violations", "context", "retry_after_ms", "hint", "truncated"]) {
      const value = error[key];
      if (value !== undefined) parts.push(`${key}: ${typeof value === "string" ? value : JSON.stringify(value)}`);
    }
    // V8 repeats the name and the message above the frames.
    const stack = error.stack_trace?.trimEnd();
    if (stack) parts.push(stack.slice(stack.indexOf("\n    at ") + 1));
  }
  // Every line but the first is indented, so that no text can pass for another error.
  const own = parts.join("\n").split(/\r?\n/);
  return [
    ...own.map((line, index) => (index ? (causes.length ? "│ " : "  ") + line : line)),
    ...causes.flatMap((cause, index) => {
      const [branch, trunk] = index < causes.length - 1 ? ["├─ ", "│  "] : ["└─ ", "   "];
      return linesOf(cause, full).map((line, at) => (at ? trunk : branch) + line);
    }),
  ];
}
