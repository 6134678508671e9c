import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { smallCatalog } from "../../catalog/testing/catalog.js";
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
  ["locale-changed orders de", "warning", 1, "errors:", "locale: de\nerrors:"],
];

test.each(CASES)("%s is one %s, at line %i, which can be accepted", (key, severity, line, from, to) => {
  const changes = compare(domainsOf(ORDERS), domainsOf(edit(from, to)));
  expect(judge(changes, [], () => true).findings).toMatchObject([
    { severity, rule: key.split(" ")[0], place: { line }, remedy: expect.stringContaining(`; or accept "${key}"`) },
  ]);
  expect(judge(changes, [{ text: key }], () => true)).toEqual({ findings: [], accepted: [key], open: [] });
});

test("every rule has a case here, and a row in the manual", () => {
  expect(new Set(CASES.map(([key]) => key.split(" ")[0]))).toEqual(new Set(Object.keys(RULES)));
  const manual = readFileSync("docs/breaking.md", "utf8");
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
