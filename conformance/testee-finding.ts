import type { Finding } from "../catalog/finding.js";
import { MissingToolchainError } from "./languages/language.js";
import { TesteeError } from "./testee.js";

/** Reports a testee that could not be built, started or kept running. */
export function testeeFinding(error: unknown, language?: string): Finding {
  const text = error instanceof Error ? error.message : String(error);
  const message = language === undefined ? text : `${language}: ${text}`;
  if (error instanceof MissingToolchainError) return { severity: "error", rule: "missing-toolchain", message };
  return { severity: "error", rule: error instanceof TesteeError ? "testee-failed" : "testee-not-built", message };
}
