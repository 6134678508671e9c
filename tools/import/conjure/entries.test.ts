import { expect, test } from "vitest";
import { CONJURE, imported } from "../testing/imported.js";

const edited = (from: string, to: string) => imported("a.yml", CONJURE.replace(from, to));

test("the code is Conjure's error name, and both kinds of argument are details", async () => {
  const { text, found } = await imported("a.yml", CONJURE);
  expect(text).toBe(`domain: shop
errors:
  Shop:OrderNotFound:
    name: OrderNotFoundError
    category: NotFound
    message: No such order.
    details:
      size:
        enum: [SMALL, LARGE]
        optional: true
      orderId:
        type: string
        description: As on the receipt.
`);
  expect(found).toEqual(["9 message-from-docs", "13 unsafe-argument"]);
});

test.each([
  ["FAILED_PRECONDITION", "FailedPrecondition", 500],
  ["TIMEOUT", "Timeout", 500],
  ["REQUEST_ENTITY_TOO_LARGE", "BadRequest", 413],
  ["PERMISSION_DENIED", "Forbidden", 403],
])("%s keeps the status that Conjure sends", async (code, category, status) => {
  expect((await edited("NOT_FOUND", code)).entries).toMatchObject([{ category, status }]);
});

test.each([
  ["set<datetime>", "list<timestamp>", false],
  ["optional<safelong>", "integer?", false],
  ["Id", "string", false],
  ["map<string, double>", "json", true],
  ["list<optional<string>>", "list<json>", true],
  ["list<Size>", "list<string>", true],
  ["other.Thing", "json", true],
  ["Loop", "json", true],
])("%s becomes %s", async (given, type, widened) => {
  const aliases = "objects:\n      Id: { alias: rid }\n      Loop: { alias: Loop }";
  const { text, found } = await imported(
    "a.yml",
    CONJURE.replace("optional<Size>", given).replace("objects:", aliases),
  );
  expect(text).toContain(`size: ${type}\n`);
  expect(found.includes("13 type-widened")).toBe(widened);
});

test("braces in the docs add no detail that Conjure does not send", async () => {
  const { entries } = await edited("No such order.", "No {orderId} at /{shop}.");
  expect(entries).toMatchObject([{ message: "No {orderId} at /{{shop}}.", details: { length: 2 } }]);
});

test.each([
  ["size:", "the-size:", "11 argument-skipped"],
  ["safe-args", "save-args", "10 key-ignored"],
  ["optional<Size>", "list<strng>", "11 unknown-type"],
  ["NOT_FOUND", "NOT_FUND", "8 invalid-value"],
  ["namespace: Shop", "", "6 missing-key"],
  ["size:", "order_id:", "13 field-clash"],
  ["errors:", "faults:", "1 nothing-to-import"],
])("%s as %j is reported", async (from, to, finding) => {
  expect((await edited(from, to)).found).toContain(finding);
});
