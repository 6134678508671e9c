import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../testing/arbitraries.js";
import { parseDuration, writeDuration } from "./duration.js";

test.each(
  Object.entries({ "0": 0, "1.1s": 1100, "1h2m3.5s": 3_723_500, ".5m": 30_000, "+2.s": 2000, "1ns": 1, "1500µs": 2 }),
)("%s is %d ms, rounded up", (text, milliseconds) => {
  expect(parseDuration(text)).toBe(milliseconds);
});

test.each(["", "5", "s", ".s", "-1s", "1d", "1 s", "1s1", "1e3s", "9999999999999h"])("%j is no delay", (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test("every delay reads back as it was written", () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), (delay) => parseDuration(writeDuration(delay)) === delay),
    runs,
  );
});

test("any text gives a whole delay or nothing", () => {
  const text = fc.string({ unit: fc.constantFrom("0", "9", "17", ".", "s", "m", "h", "n", "µ", "-", "+", "\n") });
  fc.assert(
    fc.property(text, (it) => {
      const delay = parseDuration(it) ?? 0;
      return Number.isInteger(delay) && delay >= 0 && delay <= 2 ** 53;
    }),
    runs,
  );
});
