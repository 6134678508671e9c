import { afterEach, expect, test, vi } from "vitest";
import { toolchain } from "../../scripts/toolchain.js";
import { conform } from "../suite/conform.js";
import { python } from "./python.js";

afterEach(() => vi.unstubAllEnvs());

test.runIf(toolchain("python", "the conformance of the Python runtime"))(
  "the Python runtime passes the whole suite",
  { timeout: 300_000 },
  async () => {
    const { findings, passed, skipped } = await conform(python);
    expect(findings.map(({ message }) => message)).toEqual([]);
    expect(skipped).toBe(0);
    expect(passed.length).toBeGreaterThan(400);
  },
);

test("a missing Python is named", async () => {
  vi.stubEnv("PATH", import.meta.dirname);
  const { findings } = await conform(python);
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining("Python 3.11 or later was not found"),
  ]);
});
