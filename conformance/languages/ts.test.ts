import { expect, test } from "vitest";
import { conform } from "../suite/conform.js";
import { ts } from "./ts.js";

test("the TypeScript runtime passes the whole suite", { timeout: 120_000 }, async () => {
  const { findings, passed, skipped } = await conform(ts);
  expect(findings.map(({ message }) => message)).toEqual([]);
  expect(skipped).toBe(0);
  expect(passed.length).toBeGreaterThan(400);
});
