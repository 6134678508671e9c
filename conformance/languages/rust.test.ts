import { describe, expect, test, vi } from "vitest";
import { toolchain } from "../../scripts/toolchain.js";
import { conform } from "../suite/conform.js";
import { MissingToolchainError } from "./language.js";
import { rust } from "./rust.js";
import { startLanguage } from "./start.js";

describe.runIf(toolchain("rust", "the conformance of the Rust runtime"))("the Rust runtime", () => {
  test("passes the whole suite", { timeout: 900_000 }, async () => {
    const { findings, passed, skipped } = await conform(rust);
    expect(findings.map(({ message }) => message)).toEqual([]);
    expect(skipped).toBe(0);
    expect(passed.length).toBeGreaterThan(400);
  });
});

test("a machine without Rust is told what to install", async ({ onTestFinished }) => {
  vi.stubEnv("PATH", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const failure = await startLanguage(rust, []).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(MissingToolchainError);
  expect(String(failure)).toContain("Rust 1.88 or later was not found");
});
