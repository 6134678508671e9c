import { describe, expect, test, vi } from "vitest";
import { toolchain } from "../../scripts/toolchain.js";
import { conform } from "../suite/conform.js";
import { go } from "./go.js";
import { MissingToolchainError } from "./language.js";
import { startLanguage } from "./start.js";

describe.runIf(toolchain("go", "the conformance of the Go runtime"))("the Go runtime", () => {
  test("passes the whole suite", { timeout: 300_000 }, async () => {
    const { findings, passed, skipped } = await conform(go);
    expect(findings.map(({ message }) => message)).toEqual([]);
    expect(skipped).toBe(0);
    expect(passed.length).toBeGreaterThan(400);
  });
});

test("a machine without Go is told what to install", async ({ onTestFinished }) => {
  vi.stubEnv("PATH", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const failure = await startLanguage(go, []).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(MissingToolchainError);
  expect(String(failure)).toContain("Go 1.24 or later was not found");
});
