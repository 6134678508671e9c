import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { categories } from "../runtimes/ts/core/model/category.js";
import schema from "../schema/catalog.schema.json" with { type: "json" };
import { compileCatalogs } from "./compile.js";
import { brief, compile, smallCatalog, withoutPlaces } from "./testing/catalog.js";

/** The added lines start at line 6. */
const withLines = (...lines: string[]) => smallCatalog("shop") + lines.map((line) => `    ${line}\n`).join("");
const entryOf = (text: string) => compile(text).domains[0]?.entries[0];
const another = (code: string) => `  ${code}: { category: Conflict, message: Taken. }\n`;

test("fills in the defaults of the category and the file", () => {
  const text =
    "domain: shop\ndocs_url: https://example.com/e\nerrors:\n  SLOW_DOWN:\n    category: TooManyRequests\n    message:\n";
  expect(entryOf(text)).toMatchObject({
    name: "SlowDownError",
    status: 429,
    retryable: true,
    visibility: "public",
    message: "There were too many requests.",
    helpUrl: "https://example.com/e#SLOW_DOWN",
  });
});

test("keeps codes and enum values as they were typed", () => {
  const text = withLines("details:", "  answer: { enum: [NO, OFF, null, 1.10] }") + another("0017") + another("NO");
  const entries = compile(text).domains[0]?.entries;
  expect(entries?.map(({ code }) => code)).toEqual(["GONE_AWAY", "0017", "NO"]);
  expect(entries?.[0]?.details[0]?.type).toEqual({ kind: "enum", values: ["NO", "OFF", "null", "1.10"] });
});

const CLEAN = withLines("status: 404", "retryable: true", "retry_after_ms: 5", "details:", "  id: list<string>?");

test.each([
  ["not_found", CLEAN.replace("NotFound", "not_found")],
  ["NOT_FOUND", CLEAN.replace("NotFound", "NOT_FOUND")],
  ["a quoted number", CLEAN.replace("404", '"404"')],
  ["yes", CLEAN.replace("true", "Yes")],
  ["keys in another case", CLEAN.replace("retry_after_ms", "retryAfterMs").replace("domain", "Domain")],
  ["CRLF and a mark", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["the long form of a type", CLEAN.replace("list<string>?", "{ type: List<String>, optional: true }")],
  ["keys without values", `${CLEAN}    hint:\n    context: null\n    deprecated: false\n`],
  ["JSON with tabs", JSON.stringify(parse(CLEAN), undefined, "\t")],
])("gives the same result for %s", (_, text) => {
  expect(compile(text).findings).toEqual([]);
  expect(withoutPlaces(compile(text).domains)).toBe(withoutPlaces(compile(CLEAN).domains));
});

test.each([
  [withLines("hnit: x"), "6:5 unknown-key", "did you mean hint?"],
  [withLines().replace("category", "catgory"), "4:5 unknown-key", "did you mean category?"],
  [withLines().replace("NotFound", "NotFond"), "4:15 invalid-value", "did you mean NotFound?"],
  [withLines().replace("    category: NotFound\n", ""), "3:3 missing-key", "category: NotFound"],
  [withLines("status: 200"), "6:13 invalid-value", "400 to 599"],
  [withLines("retry_after_ms: 1.000"), "6:21 wrong-type", "whole number"],
  [withLines("details: [id]"), "6:14 wrong-type", "orderId"],
  [withLines("details:", "  id: [a, b]"), "7:11 wrong-type", "enum"],
  [withLines("details:", "  id:"), "7:7 unknown-type", "string"],
  [withLines("details:", "  id: { description: x }"), "7:7 missing-key", "type"],
  [withLines("details:", "  id: { type: json, description: a, b }"), "7:41 unknown-key", "comma"],
  [withLines("details:", "  id: { enum: [a, a] }"), "7:23 duplicate-enum-value", "twice"],
  [withLines("details:", "  id: { type: json, enum: [a] }"), "7:19 conflicting-keys", "enum"],
  [withLines("details:", "  order-id: string"), "7:7 invalid-name", "field name"],
  [
    withLines("details:", "  orderId: string").replace("It", "Order {orderID}"),
    "5:20 unknown-placeholder",
    "did you mean {orderId}?",
  ],
  [withLines("context:", "  host: string").replace("gone", "{host}"), "5:20 context-in-message", "move it"],
  [withLines().replace("gone", "{gone"), "5:20 stray-brace", "{{"],
  [withLines().replace("It is gone.", "{ en: Gone., de: '{weg}' }"), "5:32 unknown-placeholder", "weg"],
  [withLines().replace("It is gone.", "{ de: Weg. }"), "5:5 missing-default-message", "en"],
  [withLines("name: Date"), "3:3 reserved-name", "DateError"],
  [withLines("aliases: [GONE_AWAY]"), "3:3 alias-clash", "remove the alias"],
  [smallCatalog("errwire"), "1:9 reserved-name", "standard catalog"],
  [smallCatalog("../up"), "1:9 invalid-value", "start with a letter"],
  ["[]", "1:1 wrong-type", "must be a mapping"],
])("reports mistake %# once, at its place", (text, expected, words) => {
  const { findings } = compile(text);
  expect(brief(findings)).toEqual([expected]);
  expect(`${findings[0]?.message} ${findings[0]?.remedy}`).toContain(words);
});

const JSON_TWICE = '{"domain": "a", "errors": {\n"AA": {"category": "Conflict", "message": ""},\n"AA": {}}}';

test.each([
  ["a code twice in YAML", [withLines() + another("GONE_AWAY")], "duplicate-code", "a.yaml:6", "a.yaml:3"],
  ["a code twice in JSON", [JSON_TWICE], "duplicate-code", "a.yaml:3", "a.yaml:2"],
  ["a code in two files", [withLines(), withLines()], "duplicate-code", "b.yaml:3", "a.yaml:3"],
  ["TIER_1_2 and TIER_12", [smallCatalog("a", "TIER_1_2") + another("TIER_12")], "class-clash", "a.yaml:6", "a.yaml:3"],
  [
    "userId and user_id",
    [withLines("details:", "  userId: json", "  user_id: json")],
    "field-clash",
    "a.yaml:8",
    "a.yaml:7",
  ],
  ["domains that differ in case", [smallCatalog("Shop"), smallCatalog("shop")], "domain-clash", "b.yaml:1", "a.yaml:1"],
  ["domains of one package", [smallCatalog("a-b"), smallCatalog("a.b")], "domain-clash", "b.yaml:1", "a.yaml:1"],
  [
    "two default languages",
    [withLines(), `locale: de\n${smallCatalog("shop", "WEG")}`],
    "locale-clash",
    "b.yaml:2",
    "a.yaml:1",
  ],
])("refuses %s, with both places", (_, texts, ...expected) => {
  const found = compile(...texts).findings.map(({ rule, place, related }) => [
    rule,
    `${place?.file}:${place?.line}`,
    `${related?.file}:${related?.line}`,
  ]);
  expect(found).toEqual([expected]);
});

test("reports the findings of every entry and file in one run", () => {
  const first = withLines("status: 1", "details:", "  id: int").replace("gone", "{x}") + another("GONE__AWAY");
  expect(brief(compile(first, "a: [").findings)).toEqual([
    "5:20 unknown-placeholder",
    "6:13 invalid-value",
    "8:11 unknown-type",
    "9:3 class-clash",
    "1:5 syntax",
  ]);
});

test("sums up odd codes and missing translations in one warning each", () => {
  const text =
    withLines().replace("It is gone.", "{ en: Gone., DE: Weg., de_at: Fort. }") + another("one") + another("two");
  const { findings, domains } = compile(text);
  expect([...(domains[0]?.entries[0]?.translations.keys() ?? [])]).toEqual(["de", "de-AT"]);
  expect(findings).toMatchObject([
    { severity: "warning", rule: "code-style", message: expect.stringContaining("1 other code") },
    { severity: "warning", rule: "missing-translation", message: expect.stringContaining("no message in de ") },
  ]);
});

test("gives the same domains for files in any order", () => {
  const texts = [smallCatalog("b", "ZZ"), smallCatalog("a"), smallCatalog("b", "AA")];
  expect(withoutPlaces(compile(...texts).domains)).toBe(withoutPlaces(compile(...texts.toReversed()).domains));
});

test("the schema lists the runtime's categories, and the standard catalog passes both it and the compiler", () => {
  const text = readFileSync("schema/standard.errors.yaml", "utf8");
  expect(schema.definitions.error.properties.category.enum).toEqual([...categories.keys()]);
  expect(new Ajv({ allowUnionTypes: true }).validate(schema, parse(text))).toBe(true);
  expect(compileCatalogs([{ file: "standard", text }], { standard: true }).findings).toEqual([]);
});
