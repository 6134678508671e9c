import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../testing/arbitraries.js";
import { parseErrorCode, writeErrorCode } from "./error-code-header.js";

test("each part is percent-encoded outside the characters of a code", () => {
  expect(writeErrorCode({ domain: "a/b", code: "é 1%\r\n_.:-" })).toBe("a%2Fb/%C3%A9%201%25%0D%0A_.:-");
  expect(writeErrorCode({ code: "GONE" })).toBe("GONE");
});

test("a value past 512 characters is left out", () => {
  expect(writeErrorCode({ code: "a".repeat(512) })).toHaveLength(512);
  expect(writeErrorCode({ code: "界".repeat(57) })).toBeUndefined();
});

test.each(["", "a/", "/b", "a/b/c", "a, b", "%FF", "50%"])("%j names no error", (value) => {
  expect(parseErrorCode(value)).toBeUndefined();
});

test("every identity reads back as it was written", () => {
  const part = fc.string({ unit: "binary", minLength: 1, maxLength: 20 });
  const identities = fc.record({ domain: fc.option(part, { nil: undefined }), code: part });
  fc.assert(
    fc.property(identities, (identity) => void expect(parseErrorCode(writeErrorCode(identity))).toEqual(identity)),
    runs,
  );
});
