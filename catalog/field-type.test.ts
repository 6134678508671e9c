import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFieldType, wireType } from "./field-type.js";
import { FUZZ, textOf } from "./testing/fuzz.js";

test.each([
  ["int", "integer"],
  ["strnig", "string"],
  ["string[]", "list<T>"],
  ["list<string?>", "after the >"],
  [`${"list<".repeat(100_000)}json${">".repeat(100_000)}`, "use json"],
])("points from mistake %# to the remedy", (expression, remedy) => {
  expect(parseFieldType(expression)).toMatchObject({ remedy: expect.stringContaining(remedy) });
});

test("accepts just the expressions of the grammar, whatever their case and spacing", () => {
  const noise = textOf(["list<", "List <", "<", ">", "?", " ", "string", "x"], 2);
  const expression = fc
    .tuple(noise, fc.nat(3), fc.constantFrom("string", " INT64 ", "json", ""), noise)
    .map(([before, lists, item, after]) => `${before}${"list<".repeat(lists)}${item}${">".repeat(lists)}${after}`);
  fc.assert(
    fc.property(expression, (text) => {
      const bare = text.toLowerCase().replaceAll(" ", "");
      const match = /^((?:list<)*)(?:string|int64|json)(>*)\??$/.exec(bare);
      const valid = match !== null && match[1]?.length === 5 * (match[2]?.length ?? 0);
      const parsed = parseFieldType(text);
      expect("type" in parsed && wireType(parsed.type) + (parsed.optional ? "?" : "")).toBe(valid && bare);
    }),
    FUZZ,
  );
});
