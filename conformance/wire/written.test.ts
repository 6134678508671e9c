import { expect, test } from "vitest";
import { writePayload } from "./write-payload.js";
import { writtenDifferences } from "./written.js";

const valid = { category: "NotFound", status: 404, code: "A", message: "m", retryable: false };
const json = (members: object) => Buffer.from(JSON.stringify({ ...valid, ...members }));

test.each([
  ["ill-formed UTF-8", writePayload({ ...valid, message: "a\uE000b" }, "json"), "not in the json form"],
  ["a bare integer beyond 2^53", json({ details: { n: 1e17 } }), "100000000000000000 is beyond 2^53"],
  ["a cause that is not the first cause's message", json({ cause: "x", causes: [valid] }), "cause: expected the first"],
  ["what the schema forbids", json({ status: 200 }), "/status must be >= 400"],
  ["more than 1 MiB", writePayload(valid, "json", 1_048_577), "has 1048577 bytes"],
])("%s fails, whatever the case expects", (_, bytes, line) => {
  expect(writtenDifferences("$any", bytes.toString("base64"), "json").join("\n")).toContain(line);
});

test("the binary form is padded to an exact size, and keeps unknown members and awkward keys", () => {
  const description = { ...valid, later: [null, false, 0, ""], details: JSON.parse('{"__proto__":{"a":1}}') };
  const bytes = writePayload(description, "binary", 1_048_576);
  expect(bytes.length).toBe(1_048_576);
  expect(writtenDifferences({ ...description, hint: "$present" }, bytes.toString("base64"), "binary")).toEqual([]);
});
