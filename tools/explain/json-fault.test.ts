import fc from "fast-check";
import { expect, test } from "vitest";
import { FUZZ, textOf } from "../../catalog/testing/fuzz.js";
import { findJsonFault } from "./json-fault.js";

const parses = (text) => {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
};

test("finds a fault in just the texts that do not start with JSON", () => {
  const noise = textOf(["", ",", ":", '"', "{", "}", "[", "]", "\\", "0", "-", "e", "\n", "nul", " "], 2);
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(2), noise, (json, position, cut, added) => {
      const whole = `{"a":${json}}`;
      const at = 1 + (position % (whole.length - 1));
      const text = whole.slice(0, at) + added + whole.slice(at + cut);
      const startsWithJson = [...text.matchAll(/\}/g)].some(({ index }) => parses(text.slice(0, index + 1)));
      expect(findJsonFault(text) === undefined).toBe(startsWithJson);
    }),
    FUZZ,
  );
});
