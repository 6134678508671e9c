import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import schema from "../schema/catalog.schema.json" with { type: "json" };
import { typeName } from "./field-type.js";
import { brief, compile, PAYMENTS, smallCatalog, withoutPlaces } from "./testing/catalog.js";

/** The details start at line 7, and what follows them at line 8. */
const shop = (details: string, rest = "") => `${smallCatalog("shop")}    details:\n      ${details}\n${rest}\n`;
const withTypes = (...lines) => shop("id: string", `types:\n  ${lines.join("\n  ")}`);
const chain = (length, fields = (next) => `a: ${next}`) =>
  Array.from({ length }, (_, at) => `T${at}: { fields: { ${fields(at + 1 < length ? `T${at + 1}` : "string")} } }`);

test("reads types in the order of their use, and sets as their entries", () => {
  const { domains, findings } = compile(PAYMENTS);
  const [{ types, sets, entries }] = domains;
  expect(findings).toEqual([]);
  expect(types.map(({ name }) => name)).toEqual(["Network", "Card", "Money", "Line"]);
  expect(entries[0].details.map(({ type }) => typeName(type)).join(" ")).toBe(
    "Money list<Line> map<string> list<Network> integer string",
  );
  expect(entries[0].details[0].type).toBe(types[2]);
  expect(entries[0].details.filter(({ sensitive }) => sensitive)).toMatchObject([{ name: "holder" }]);
  expect(sets).toMatchObject([
    { name: "CardError", description: "Another card may succeed." },
    { name: "CheckoutError" },
  ]);
  expect(sets[1].entries).toEqual(entries);
});

test("the files of a domain share its types and sets, in any order, and no other domain does", () => {
  const shared = "domain: shop\ntypes:\n  Size: { enum: [s, m] }\nsets:\n  All: [GONE_AWAY]\n";
  const user = `locale: de\n${shop("sizes: MAP< list<map<Size>> >?")}`;
  const [one, other] = [compile(shared, user), compile(user, shared)];
  expect(one.findings).toEqual([]);
  expect(one.domains[0].locale).toBe("de");
  expect(withoutPlaces(one.domains)).toBe(withoutPlaces(other.domains));
  expect(brief(compile(shared, user, user.replace("shop", "other")).findings)).toEqual(["8:14 unknown-type"]);
});

test("an editor accepts the same files, and wants errors where there is nothing else", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  expect([parse(PAYMENTS), { domain: "a", types: {} }, { domain: "a" }].map((file) => validate(file))).toEqual([
    true,
    true,
    false,
  ]);
  expect(brief(compile("domain: a\n").findings)).toEqual(["1:1 missing-key"]);
  expect(compile("domain: a\nerrors:\n").findings).toEqual([]);
});

test.each([
  [withTypes("Node: { fields: { next: Node? } }"), "9:27 recursive-type", "Node holds itself, through Node.next"],
  [
    withTypes("A: { fields: { b: list<B> } }", "B: { fields: { a: map<A> } }", "C: { fields: { a: A } }"),
    "10:21 recursive-type",
    "through A.b, B.a",
  ],
  [shop("total: list<Mony>", "types: { Money: { enum: [a] } }"), "7:14 unknown-type", "did you mean Money?"],
  [shop("total: money", "types: { Money: { enum: [a] } }"), "7:14 unknown-type", "did you mean Money?"],
  [shop("total: Money"), "7:14 unknown-type", 'declare it under "types:"'],
  [shop("m: map<string, integer>"), "7:10 unknown-type", "map<integer>"],
  [shop("m: map<string?>"), "7:10 unknown-type", "values of a map"],
  [shop("total: { amount: decimal, currency: string }"), "7:7 inline-record", "write total: Total"],
  [shop("total:\n        fields:\n          amount: decimal"), "7:7 inline-record", "types:"],
  [shop("total: { type: object, properties: { a: string } }"), "7:7 inline-record", "types:"],
  [shop("total: { type: string, id: integer }"), "7:7 inline-record", "types:"],
  [shop("total: { type: { amount: decimal } }"), "7:7 inline-record", "types:"],
  [shop("lines: [{ sku: string }]"), "7:7 inline-record", "write lines: list<Line>"],
  [shop("lines: 'map<{ sku: string }>'"), "7:7 inline-record", "write lines: map<Line>"],
  [withTypes("Line: { fields: { price: { amount: decimal } } }"), "9:21 inline-record", "write price: Price"],
  [shop("id: { type: string, sensitve: true }"), "7:27 unknown-key", "did you mean sensitive?"],
  [withTypes("Money: { amount: decimal, currency: string }"), "9:3 missing-key", "fields:"],
  [withTypes("Money: { feilds: { a: string } }"), "9:12 unknown-key", "did you mean fields?"],
  [withTypes("Money: [a, b]"), "9:10 wrong-type", "Money: { enum: [...] }"],
  [withTypes("Money:"), "9:3 missing-key", "neither"],
  [withTypes("Money: string"), "9:10 wrong-type", "fields"],
  [withTypes("Money: { fields: {} }"), "9:3 invalid-value", "no fields"],
  [withTypes("Money: { fields: { a: json }, enum: [a] }"), "9:3 conflicting-keys", "both"],
  [withTypes("Money: { fields: { a_b: json, aB: json } }"), "9:33 field-clash", "rename"],
  [withTypes("cash: { enum: [a] }"), "9:3 invalid-name", "capital"],
  [withTypes("Decimal: { enum: [a] }"), "9:3 reserved-name", "OrderDecimal"],
  [withTypes("Date: { enum: [a] }"), "9:3 reserved-name", "OrderDate"],
  [withTypes("GoneAwayError: { enum: [a] }"), "9:3 name-clash", "class GoneAwayError of GONE_AWAY"],
  [withTypes("SKU: { enum: [a] }", "Sku: { enum: [a] }"), "10:3 name-clash", "the type SKU"],
  [`${withTypes("Gone: { enum: [a] }")}sets: { Gone: [GONE_AWAY] }`, "10:9 name-clash", "the set Gone and the type"],
  [shop("id: json", "sets: { GoneAwayError: [GONE_AWAY] }"), "8:9 name-clash", "class"],
  [shop("id: json", "sets: { All: [GONE_AWY] }"), "8:15 unknown-member", "did you mean GONE_AWAY?"],
  [shop("id: json", "sets: { All: [GoneAwayError] }"), "8:15 unknown-member", "did you mean GONE_AWAY?"],
  [shop("id: json", "sets: { All: [Few], Few: GONE_AWAY }"), "8:15 unknown-member", "no other set"],
  [shop("id: json", "sets: { All: [GONE_AWAY, GONE_AWAY] }"), "8:26 duplicate-member", "twice"],
  [shop("id: json", "sets: { All: [] }"), "8:14 invalid-value", "at least one"],
  [shop("id: json", "sets: { All: { description: x } }"), "8:9 missing-key", "errors"],
  [shop("id: json", "    context: { who: { type: string, sensitive: true } }"), "8:16 sensitive-in-context", "logs"],
  [
    PAYMENTS.replace("      cartId: string", "$&\n    context: { cards: list<Card> }"),
    "45:16 sensitive-in-context",
    "cards.holder",
  ],
  [withTypes(...chain(32)), "9:3 too-deep", "nests 32 levels"],
  [withTypes(...chain(31)).replace("id: string", "id: list<T0>"), "7:11 too-deep", "flatten"],
  [withTypes(...chain(13, (next) => `a: ${next}, b: ${next}`)), "9:3 too-large", "10,000"],
])("gives one finding, with its place and remedy, for mistake %#", (text, where, words) => {
  const { findings } = compile(text);
  expect(brief(findings)).toEqual([where]);
  expect(`${findings[0].message} ${findings[0].remedy}`).toContain(words);
});

test("takes a detail of 31 levels, and reports a chain that is longer than the call stack", () => {
  expect(compile(withTypes(...chain(31)).replace("id: string", "id: T0")).findings).toEqual([]);
  expect(new Set(compile(withTypes(...chain(20_000))).findings.map(({ rule }) => rule))).toEqual(new Set(["too-deep"]));
});

test("refuses a type that two files declare, with both places", () => {
  const types = "domain: shop\ntypes:\n  Size: { enum: [s] }\n";
  expect(compile(types, types).findings).toMatchObject([
    { rule: "name-clash", place: { file: "b.yaml" }, related: { file: "a.yaml" } },
  ]);
});
