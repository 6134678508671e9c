import { expect, test } from "vitest";
import { differences } from "./differences.js";

test.each([
  [{ a: 1 }, { a: "1" }, 'a: expected 1, got "1"'],
  [{ a: 0 }, { a: -0 }, "a: expected 0, got -0"],
  [{ a: null }, {}, "a: expected null, got nothing"],
  [{}, { context: { shard: 7 } }, 'context: expected nothing, got {"shard":7}'],
  [{ constructor: "$present" }, {}, "constructor: expected a value, got nothing"],
  [{ $open: true, a: "$absent" }, { a: 1, b: 2 }, "a: expected nothing, got 1"],
  [{ causes: [{ code: "A" }] }, { causes: [{ code: "B" }] }, 'causes[0].code: expected "A", got "B"'],
  [{ causes: [1] }, { causes: [1, 2] }, "causes: expected a list of 1, got a list of 2"],
  [{ a: { $contains: "b" } }, { a: "c" }, 'a: expected a text with "b", got "c"'],
  [{ a: { $starts: "b" } }, { a: "cb" }, 'a: expected a text that starts "b", got "cb"'],
  [{ a: { $starts: [1] } }, { a: [2, 1] }, "a[0]: expected 1, got 2"],
  [{ $open: true, $root: { n: 3 } }, { causes: [{ causes: [{ n: 2 }] }] }, "(root cause).n: expected 3, got 2"],
])("%j against %j differs in one line", (expected, actual, line) => {
  expect(differences(expected, actual)).toEqual([line]);
});

test("a long value is shown by its ends and its length", () => {
  const [line] = differences("a", "x".repeat(100_000), "message");
  expect(line).toMatch(/^message: expected "a", got "x{139} \.\.\. x{39}" \(100002 characters\)$/);
});
