import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ts } from "../../codegen/targets/ts/target.js";
import { hasErrors } from "../finding.js";
import { brief, compile, smallCatalog } from "../testing/catalog.js";
import { damaged, FUZZ } from "../testing/fuzz.js";

const withMessage = (message: string) => smallCatalog("shop").replace("It is gone.", message);

test.each([
  "{name} is taken",
  "Failed: {why}",
  "{name}",
  "!important news",
  "*required*",
  '"Order" is late',
  "`x` is bad",
  "Try this:",
  "{{x}}",
])("says to quote the message %s", (message) => {
  const { findings } = compile(withMessage(message));
  expect(findings.map(({ rule, place }) => [rule, place?.line])).toEqual([["needs-quotes", 5]]);
  expect(findings[0]?.remedy).toContain("in quotes");
});

test.each(["Order #12 is late", "#1 is late", "Order # 12"])("warns that YAML cuts the message %s", (message) => {
  expect(compile(withMessage(message)).findings).toMatchObject([{ severity: "warning", rule: "text-cut-by-comment" }]);
});

test("takes a real comment after a message in silence", () => {
  expect(compile(withMessage("It is gone. # for good")).findings).toEqual([]);
});

test("names tabs as the cause, once", () => {
  expect(brief(compile(smallCatalog("shop").replaceAll("  ", "\t")).findings)).toEqual(["3:1 tab-indentation"]);
});

test.each([
  ["```yaml\ndomain: shop\n", "code fence"],
  ["// exported\ndomain: shop\n", "comments"],
  ["domain:\u00a0shop\nerrors:\n", "no-break"],
])("names what came along with pasting in %j", (text, cause) => {
  expect(compile(text).findings).toMatchObject([{ rule: "syntax", message: expect.stringContaining(cause) }]);
});

test("reads JSON with comments, and keeps the places and the slashes in its texts", () => {
  const json = (category: string) => `{
  // The shop's "errors"
  "domain": "shop",
  "errors": { /* one
  so far */ "GONE": { "category": "${category}", "message": "See https://a.example/*/b // c" } }
}`;
  const { findings, domains } = compile(json("NotFound"));
  expect(findings).toEqual([]);
  expect(ts.render(domains)[0]?.text).toContain('"See https://a.example/*/b // c"');
  expect(brief(compile(json("Lost")).findings)).toEqual(["5:35 invalid-value"]);
});

test("refuses a second document rather than dropping it", () => {
  expect(brief(compile(`${smallCatalog("a")}---\n${smallCatalog("b")}`).findings)).toEqual(["6:1 syntax"]);
});

test("follows anchors and merge keys", () => {
  const text =
    "domain: a\nerrors:\n  ONE: &base { category: Conflict, message: One. }\n  TWO: { <<: *base, message: Two. }\n";
  const { domains, findings } = compile(text);
  expect(findings).toEqual([]);
  expect(domains[0]?.entries[1]).toMatchObject({ category: "Conflict", message: "Two." });
});

test("refuses an alias bomb, and names the limit", () => {
  const levels = Array.from({ length: 400 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
  const { findings } = compile(["a0: &a0 lol", ...levels].join("\n"));
  expect(findings).toMatchObject([{ rule: "too-large", message: expect.stringContaining("16 MiB") }]);
});

test.each([200, 100_000])("refuses nesting of %i levels, and names the limit", (depth) => {
  const { findings } = compile(`errors: ${"[".repeat(depth)}${"]".repeat(depth)}`);
  expect(findings).toMatchObject([{ rule: "too-deep", message: expect.stringContaining("100 levels") }]);
});

test("gives placed findings or usable domains for any damaged catalog, and never throws", () => {
  const json = JSON.stringify({
    domain: "a",
    errors: { A: { category: "NotFound", message: "{b}", details: { b: "json" } } },
  });
  const samples = [readFileSync("codegen/testing/awkward.errors.yaml", "utf8"), smallCatalog("shop"), json];
  fc.assert(
    fc.property(damaged(samples), (text) => {
      const { domains, findings } = compile(text);
      for (const { place, message, remedy } of findings) {
        expect(place?.lineText).toBe(text.split("\n")[(place?.line ?? 0) - 1]);
        expect(`${message} ${remedy ?? ""}`).not.toMatch(/undefined|\[object/);
      }
      if (!hasErrors(findings)) expect(ts.render(domains)).toHaveLength(1);
    }),
    { ...FUZZ, numRuns: FUZZ.numRuns / 2 },
  );
});
