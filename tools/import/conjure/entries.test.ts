import { expect, test } from "vitest";
import { parse } from "yaml";
import { CONJURE, imported } from "../testing/imported.js";

const edited = (from: string, to: string) => imported("a.yml", CONJURE.replace(from, to));

test("the code is Conjure's error name, and an unsafe argument is a sensitive detail", async () => {
  const { text, found } = await imported("a.yml", CONJURE);
  expect(text).toBe(`domain: shop
types:
  Size:
    enum: [SMALL, LARGE]
errors:
  Shop:OrderNotFound:
    name: OrderNotFoundError
    category: NotFound
    message: No such order.
    details:
      size: Size?
      orderId:
        type: string
        sensitive: true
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
  ["map<string, double>", "map<number>", false],
  ["map<Size, map<Id, set<Size>>>", "map<map<list<Size>>>", false],
  ["map<string, optional<Id>>", "map<json>", true],
  ["list<optional<string>>", "list<json>", true],
  ["list<Size>", "list<Size>", false],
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

test("braces in the docs add no detail that Conjure does not send, and show none that is unsafe", async () => {
  const { entries } = await edited("No such order.", "No {size} {orderId} at /{shop}.");
  expect(entries).toMatchObject([{ message: "No {size} {{orderId}} at /{{shop}}.", details: { length: 2 } }]);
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

const withObjects = (type, ...objects) =>
  imported(
    "a.yml",
    CONJURE.replace("optional<Size>", type).replace("objects:", ["objects:", ...objects].join("\n      ")),
  );

test("the objects that errors use become records, with Conjure's log safety", async () => {
  const { text } = await withObjects(
    "list<Line>",
    "Line: { docs: One item., fields: { price: optional<Money>, buyer: Email, note: { type: string, safety: unsafe } } }",
    "Money: { fields: { cents: { type: safelong, docs: Of a euro. } } }",
    "Email: { alias: string, safety: do-not-log }",
    "Unused: { fields: { a: string } }",
  );
  expect(parse(text).types).toEqual({
    Money: { fields: { cents: { type: "integer", description: "Of a euro." } } },
    Line: {
      description: "One item.",
      fields: {
        price: "Money?",
        buyer: { type: "string", sensitive: true },
        note: { type: "string", sensitive: true },
      },
    },
  });
});

test.each([
  ["Tree: { fields: { children: list<Tree> } }", { Tree: { fields: { children: "list<json>" } } }, "Tree"],
  ["Tree: { fields: { the-root: string } }", undefined, "json"],
  ["Tree: { fields: {} }", undefined, "json"],
  ["Tree: { union: { leaf: string, key: bearertoken } }", undefined, { type: "json", sensitive: true }],
  ["Tree: { fields: { root: Elsewhere } }", { Tree: { fields: { root: "json" } } }, "Tree"],
])("what a record cannot hold is json, with a warning: %s", async (object, types, detail) => {
  const { text, found } = await withObjects("Tree", object);
  expect(parse(text).types).toEqual(types);
  expect(parse(text).errors["Shop:OrderNotFound"].details.size).toEqual(detail);
  expect(found.join()).toContain("type-widened");
});

test.each(["Date", "OrderNotFoundError"])("the type %s gets a name that is free", async (name) => {
  const { text, found } = await withObjects(name, `${name}: { fields: { a: string } }`);
  expect(text).toContain(`size: ${name}Value\n`);
  expect(found).toContain("4 type-renamed");
});
