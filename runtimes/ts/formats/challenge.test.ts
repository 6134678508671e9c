import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../testing/arbitraries.js";
import { parseChallenge } from "./challenge.js";

function bearer(header: string) {
  const parameters = parseChallenge(header, "Bearer");
  return parameters && Object.fromEntries(parameters);
}

test.each([
  ["Bearer", {}],
  ['BEARER Error = invalid_token , realm=""', { error: "invalid_token", realm: "" }],
  ['Negotiate YWJj==, Bearer error="a", DPoP error="b"', { error: "a" }],
  ['Basic realm="x, Bearer error=a"', undefined],
  ["Basic Bearer", undefined],
  ['Bearer realm="a", error="never closed', { realm: "a" }],
])("%s has the Bearer parameters %j", (header, parameters) => {
  expect(bearer(header)).toEqual(parameters);
});

test("any quoted values are read as they were meant, among other challenges", () => {
  const value = fc.string({ unit: fc.constantFrom('"', "\\", ",", " ", "=", "Bearer", "é") });
  const quoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&")}"`;
  const property = fc.property(value, value, value, (other, error, scope) => {
    const header = `Basic error=${quoted(other)}, Bearer error=${quoted(error)},scope=${quoted(scope)}, Next a=b`;
    expect(bearer(header)).toEqual({ error, scope });
    expect(bearer(`Bearer a=b, ${other}`)).toHaveProperty("a");
  });
  fc.assert(property, runs);
});
