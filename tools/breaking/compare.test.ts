import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAYMENTS, smallCatalog } from "../../catalog/testing/catalog.js";
import { judge, keyOf } from "./accept.js";
import { RULES } from "./change.js";
import { compare } from "./compare.js";
import { domainsOf, edit, ORDERS } from "./testing/versions.js";

const keys = (before: string[], after: string[]) => compare(domainsOf(...before), domainsOf(...after)).map(keyOf);
const GONE = "orders/ORDER_GONE";

const CASES: [key: string, severity: string, line: number, from: string | RegExp, to: string][] = [
  ["domain-removed orders", "error", 1, /.+/s, smallCatalog("other")],
  ["domain-changed orders sales", "error", 1, "orders", "sales"],
  ["code-removed orders/DISK_FULL", "error", 1, / {2}DISK_FULL.+/s, ""],
  [
    `code-renamed ${GONE} ORDER_PURGED`,
    "error",
    3,
    /ORDER_GONE(.+)\[ORDER_LOST/s,
    "ORDER_PURGED$1[ORDER_GONE, ORDER_LOST",
  ],
  [`code-renamed ${GONE} order_gone`, "error", 3, "ORDER_GONE", "order_gone"],
  [`alias-removed ${GONE} ORDER_LOST`, "error", 3, "[ORDER_LOST]", "[]"],
  [`category-changed ${GONE} Conflict`, "error", 3, "NotFound", "Conflict"],
  [`status-changed ${GONE} 410`, "error", 3, "NotFound", "NotFound\n    status: 410"],
  [`class-changed ${GONE} Gone`, "error", 3, "NotFound", "NotFound\n    name: Gone"],
  [`made-internal ${GONE}`, "error", 3, "NotFound", "NotFound\n    visibility: internal"],
  [`detail-removed ${GONE} total`, "error", 3, "total: int64?", ""],
  [`detail-retyped ${GONE} orderId list<string>`, "error", 8, "orderId: string", "orderId: list<string>"],
  [`detail-retyped ${GONE} reason string`, "error", 10, "{ enum: [purged, expired] }", "string"],
  [`detail-made-optional ${GONE} orderId`, "error", 8, "orderId: string", "orderId: string?"],
  [`detail-made-required ${GONE} total`, "error", 9, "int64?", "int64"],
  [`required-detail-added ${GONE} shop`, "error", 10, "int64?", "int64?\n      shop: string"],
  [`enum-value-removed ${GONE} reason expired`, "error", 10, ", expired", ""],
  [`retryable-changed ${GONE} true`, "warning", 3, "NotFound", "NotFound\n    retryable: true"],
  ["made-public orders/DISK_FULL", "warning", 13, "visibility: internal", ""],
  [`context-made-public ${GONE} shard`, "warning", 11, "    context:\n      shard: integer", "      shard: integer?"],
  [`context-changed ${GONE} host`, "warning", 13, "shard: integer", "shard: integer\n      host: string"],
  [`context-changed ${GONE} shard`, "warning", 12, "shard: integer", "shard: string"],
  [`context-changed ${GONE} shard`, "warning", 3, "shard: integer", ""],
  [
    "union-renamed orders AnyOrdersError",
    "warning",
    3,
    "errors:",
    "errors:\n  ORDERS_ERROR: { category: Unknown, message: No. }",
  ],
  ["first-detail-added orders/DISK_FULL", "warning", 17, "visibility: internal", "$&\n    details: { disk: string? }"],
  [`order-changed ${GONE} details reason`, "warning", 8, /( +orderId.*\n)(.*\n)(.*\n)/, "$3$2$1"],
  ["locale-changed orders de", "warning", 1, "errors:", "locale: de\nerrors:"],
];

const LINES = "payments/LINES_DECLINED";
const HOLDER = "holder: { type: string, sensitive: true }";
const TYPED = edit("types:", "types:\n  Unused: { enum: [a] }", PAYMENTS).replace(
  "cartId: string",
  "$&\n    context: { last: map<Line> }",
);
const TYPED_CASES: typeof CASES = [
  ["detail-removed payments/Line quantity", "error", 10, "quantity: integer, ", ""],
  ["detail-retyped payments/Money amount number", "error", 8, "type: decimal", "type: number"],
  ["detail-made-required payments/Line price", "error", 11, "Money?", "Money"],
  ["detail-made-optional payments/Money currency", "error", 9, "currency: string", "currency: string?"],
  ["required-detail-added payments/Line tax", "error", 11, "sku: string", "sku: string, tax: Money"],
  [
    "order-changed payments/Line fields quantity",
    "warning",
    11,
    "sku: string, quantity: integer",
    "quantity: integer, sku: string",
  ],
  ["enum-value-removed payments/Network amex", "error", 12, "visa, amex", "visa"],
  [`detail-retyped ${LINES} labels map<integer>`, "error", 30, "map<string>", "map<integer>"],
  [`detail-retyped ${LINES} accepted list<string>`, "error", 31, "list<Network>", "list<string>"],
  ["no-longer-sensitive payments/Card holder", "error", 18, HOLDER, "holder: string"],
  [`no-longer-sensitive ${LINES} holder`, "error", 33, `${HOLDER}\n  CARD`, "holder: string\n  CARD"],
  ["type-removed payments/Unused", "error", 1, "Unused", "Other"],
  ["set-removed payments/CardError", "error", 1, "CardError", "OtherError"],
  ["set-member-removed payments/CheckoutError CART_NOT_FOUND", "error", 48, ", CART_NOT_FOUND", ""],
  [
    "set-member-added payments/CardError CART_NOT_FOUND",
    "warning",
    49,
    "CARD_EXPIRED]",
    "CARD_EXPIRED, CART_NOT_FOUND]",
  ],
];

test.each([...CASES, ...TYPED_CASES])(
  "%s is one %s, at line %i, which can be accepted",
  (key, severity, line, from, to) => {
    const old = key.includes(" payments/") ? TYPED : ORDERS;
    const changes = compare(domainsOf(old), domainsOf(edit(from, to, old)), ["java"]);
    expect(judge(changes, [], () => true).findings).toMatchObject([
      { severity, rule: key.split(" ")[0], place: { line }, remedy: expect.stringContaining(`; or accept "${key}"`) },
    ]);
    expect(judge(changes, [{ text: key }], () => true)).toEqual({ findings: [], accepted: [key], open: [] });
  },
);

test("every rule has a case here, and a row in the manual", () => {
  expect(new Set([...CASES, ...TYPED_CASES].map(([key]) => key.split(" ")[0]))).toEqual(new Set(Object.keys(RULES)));
  const manual = readFileSync("docs/guides/breaking.md", "utf8");
  expect(Object.keys(RULES).filter((rule) => !manual.includes(`| \`${rule}\``))).toEqual([]);
});

test("a rename or a move hides no other change of the error", () => {
  const changed = edit("int64?", "int64");
  const required = `detail-made-required ${GONE} total`;
  expect(keys([ORDERS], [edit("orders", "sales", changed)])).toEqual(["domain-changed orders sales", required]);
  const parts = [
    edit(/ {2}DISK_FULL.+/s, "", changed).replace("orders", "sales"),
    edit(/ {2}ORDER_GONE.+(?= {2}DISK)/s, ""),
  ];
  expect(keys([ORDERS], parts)).toEqual([`domain-changed ${GONE} sales`, required]);
});

test("renaming or flattening a type hides no change inside it", () => {
  const renamed = edit(HOLDER, "holder: string", PAYMENTS).replaceAll(/\bCard\b/g, "Plastic");
  expect(keys([PAYMENTS], [renamed])).toEqual([
    "type-removed payments/Card",
    "detail-retyped payments/CARD_EXPIRED card Plastic",
    "no-longer-sensitive payments/Card holder",
  ]);
  const flat = edit("card: Card", "card: json", PAYMENTS).replace("{card.network}", "");
  expect(keys([PAYMENTS], [flat])).toContain("no-longer-sensitive payments/CARD_EXPIRED card");
});

test("a record that only context uses is a warning", () => {
  const old = `${edit("shard: integer", "shard: list<Shard>")}types: { Shard: { fields: { id: integer } } }`;
  expect(keys([old], [edit("id: integer", "id: string", old)])).toEqual(["context-changed orders/Shard id"]);
});

test.each([
  ["sku: string", "sku: string, tax: Money?"],
  ["visa, amex", "amex, jcb, visa"],
  ["sku: string", "sku: { type: string, sensitive: true }"],
  ["sets:", "sets:\n  Lost: [CART_NOT_FOUND]"],
  ["[LINES_DECLINED, CARD_EXPIRED]", "[CARD_EXPIRED, LINES_DECLINED]"],
])("%j as %j is safe", (from, to) => {
  expect(keys([PAYMENTS], [edit(from, to, PAYMENTS)])).toEqual([]);
});

test("a code that another domain always had is removed, and has not moved", () => {
  const [a, b] = [smallCatalog("a"), smallCatalog("b")];
  expect(keys([a, b], [smallCatalog("a", "OTHER"), b])).toEqual(["code-removed a/GONE_AWAY"]);
});

test("splitting a file, or spelling out a default, changes nothing", () => {
  const parts = [edit(/ {2}DISK_FULL.+/s, ""), edit(/ {2}ORDER_GONE.+(?= {2}DISK)/s, "")];
  expect(keys([edit("NotFound", "not_found\n    status: 404\n    name: OrderGoneError")], parts)).toEqual([]);
});

test("an acceptance covers one value only, and warns where it matches nothing", () => {
  const changes = compare(domainsOf(ORDERS), domainsOf(edit("NotFound", "NotFound\n    status: 400")));
  const { findings } = judge(changes, [{ text: `status-changed ${GONE} 410` }], () => true);
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([
    "error status-changed",
    "warning unused-acceptance",
  ]);
});

test("a key holds nothing that YAML or a shell would read", () => {
  expect(keys([edit("expired", `'a: #"$é'`)], [ORDERS])).toEqual([
    `enum-value-removed ${GONE} reason a:%20%23%22%24%C3%A9`,
  ]);
});
