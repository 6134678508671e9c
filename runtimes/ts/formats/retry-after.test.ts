import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { runs } from "../testing/arbitraries.js";
import { parseRetryAfter } from "./retry-after.js";

const SENT = "Fri, 06 Feb 2026 08:00:00 GMT";

test.each([
  ["90", 90_000],
  [" 0 ", 0],
  ["1.5", 1500],
  ["Fri, 06 Feb 2026 08:01:00 GMT", 60_000],
  ["Friday, 06-Feb-26 08:01:00 GMT", 60_000],
  ["Fri Feb  6 08:01:00 2026", 60_000],
  ["Fri, 06 Feb 2026 07:00:00 GMT", 0],
])("%j is %d ms after the response's date", (value, delay) => {
  expect(parseRetryAfter(value, SENT)).toBe(delay);
});

test.each(["", "-1", "soon", "1e3", "5, 5", "in 2030", "Mon, 30 Feb 2026 08:00:00 GMT", "9".repeat(20)])(
  "%j is no delay",
  (value) => expect(parseRetryAfter(value, SENT)).toBeUndefined(),
);

test("without a date on the response, a date counts from now", () => {
  vi.useFakeTimers({ now: new Date(SENT) });
  onTestFinished(() => void vi.useRealTimers());
  expect(parseRetryAfter("Fri, 06 Feb 2026 08:00:05 GMT", "yesterday")).toBe(5000);
});

test("every date is read as JavaScript reads it, and a damaged one gives a delay or nothing", () => {
  const dates = fc.date({ min: new Date(SENT), max: new Date("9999-12-31"), noInvalidDate: true });
  const property = fc.property(dates, fc.nat(28), fc.string({ maxLength: 2 }), (date, at, other) => {
    const text = date.toUTCString();
    expect(parseRetryAfter(text, SENT)).toBe(Date.parse(text) - Date.parse(SENT));
    expect(parseRetryAfter(text.slice(0, at) + other + text.slice(at + 1), SENT) ?? 0).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, runs);
});
