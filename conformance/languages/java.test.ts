import { describe, expect, test, vi } from "vitest";
import { toolchain } from "../../scripts/toolchain.js";
import { conform } from "../suite/conform.js";
import { java } from "./java.js";
import { MissingToolchainError } from "./language.js";
import { startLanguage } from "./start.js";

describe.runIf(toolchain("java", "the conformance of the Java runtime"))("the Java runtime", () => {
  test("passes the whole suite", { timeout: 300_000 }, async () => {
    const { findings, passed, skipped } = await conform(java);
    expect(findings.map(({ message }) => message)).toEqual([]);
    expect(skipped).toBe(0);
    expect(passed.length).toBeGreaterThan(400);
  });
});

test("a machine without Java is told what to install", async ({ onTestFinished }) => {
  vi.stubEnv("PATH", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const failure = await startLanguage(java, []).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(MissingToolchainError);
  expect(String(failure)).toContain("A JDK of version 17 or later was not found");
});
