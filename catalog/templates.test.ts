import fc from "fast-check";
import { expect, test } from "vitest";
import { renderMessage } from "../runtimes/ts/core/model/message.js";
import { compile } from "./testing/catalog.js";
import { FUZZ, textOf } from "./testing/fuzz.js";

function read(texts) {
  const types = {
    Money: { fields: { amount: "decimal" } },
    Card: { fields: { brand: "string", limit: "Money?", holder: { type: "string", sensitive: true } } },
  };
  const details = {
    n: "integer",
    card: "Card",
    cards: "list<Card>",
    tags: "map<string>",
    debt: { type: "Money", sensitive: true },
  };
  const entry = { category: "Conflict", message: "No.", details, context: { shard: "integer" }, ...texts };
  const { domains, findings } = compile(JSON.stringify({ domain: "shop", types, errors: { NO: entry } }));
  const said = findings.map(({ severity, rule, message, remedy }) => `${severity} ${rule}: ${message}; ${remedy}`);
  return { entry: domains[0].entries[0], said };
}

test("a placeholder reaches through records, and past their sensitive fields", () => {
  const text = "{card.brand} {card.limit.amount} {card.limit} {tags}";
  expect(read({ message: text, hint: text }).said).toEqual([]);
});

test.each([
  ["{card.brnd}", /^error unknown-placeholder: Card has no field "brnd"; did you mean \{card.brand\}/],
  ["{crad.brand}", /did you mean \{card.brand\}/],
  ["{cards.brand}", /list<Card>, and a placeholder reaches only into a record/],
  ["{tags.a}", /only into a record/],
  ["{n, plural, one {# try} other {{n} tries}} left", /^error icu-syntax: plural forms .*Items: \{n\}/],
  ["{n, select, a {x} other {y}}", /^error icu-syntax: select/],
  ["{n, number}", /^error icu-syntax: .*write \{n\}/],
])("the message %s gets one finding", (message, expected) => {
  expect(read({ message }).said).toEqual([expect.stringMatching(expected)]);
});

test("doubled braces are no ICU", () => {
  expect(read({ message: "Write {{n, number}}." }).said).toEqual([]);
});

test.each([
  ["{debt}", '"debt" is sensitive'],
  ["{debt.amount}", '"debt" is sensitive'],
  ["{card.holder}", '"card.holder" is sensitive'],
  ["{card}", 'holds the sensitive "card.holder"'],
  ["{cards}", 'holds the sensitive "cards.holder"'],
])("%s is refused in a message, a hint and a translation of either", (text, words) => {
  for (const key of ["message", "hint"]) {
    for (const value of [text, { en: "Fine.", de: text }]) {
      const { said } = read({ [key]: value });
      expect(said).toEqual([expect.stringContaining(words)]);
      expect(said[0]).toMatch(/^error sensitive-in-message/);
    }
  }
});

test.each([
  ["You have {n} more tries.", "You have 5 more tries."],
  ['Send {"a": {"b": {n}}} to /orders/{id}.', 'Send {"a": {"b": 5}} to /orders/{id}.'],
  ["{{n}} is {n}, and {{{n}}} has braces, as {{other}} has", "{n} is 5, and {5} has braces, as {{other}} has"],
])("the hint %s is rendered", (hint, rendered) => {
  const { entry, said } = read({ hint });
  expect(said).toEqual([]);
  expect(renderMessage(entry.hintTemplate, { n: 5 })).toBe(rendered);
});

test("a hint that names no detail loads, and is sent as it was typed in each language", () => {
  fc.assert(
    fc.property(textOf(["{", "}", "{{", "}}", "{other}", "{a.b}", "{0}", " ", "$&"]), (text) => {
      const hint = `Do ${text}.`;
      expect(read({ hint })).toMatchObject({ entry: { hint, hintTemplate: undefined }, said: [] });
      const { entry } = read({ hint: { en: hint, DE: hint } });
      expect([entry.hintTemplate, entry.hintTranslations.get("de")].map((each) => renderMessage(each, {}))).toEqual([
        hint,
        hint,
      ]);
    }),
    { ...FUZZ, numRuns: 200 },
  );
});

test.each([
  ["Try {N} times.", /^warning braces-in-hint: .*did you mean \{n\}/],
  ["Ask {shard}.", /^warning braces-in-hint: "shard" is context/],
  ["{n, plural, one {# try} other {# tries}}", /^warning icu-syntax/],
])("the hint %s stays text, with a warning", (hint, expected) => {
  expect(read({ hint })).toMatchObject({
    entry: { hint, hintTemplate: undefined },
    said: [expect.stringMatching(expected)],
  });
});

test.each([{ de: "Nein." }, { en: "", de: "Nein." }])("a translated hint needs the default language", (hint) => {
  expect(read({ hint }).said).toEqual([expect.stringMatching(/^error missing-default-message: NO has no hint/)]);
});
