import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { PAYMENTS } from "../../../catalog/testing/catalog.js";
import { FUZZ } from "../../../catalog/testing/fuzz.js";
import { hasMarker } from "../../output/marker.js";
import { code, text } from "../reference/markdown-syntax.js";
import { AWKWARD, MARKED_UP, MARKUP, OPERATORS_ONLY, rendered, SHOP } from "../reference/testing/catalogs.js";
import { markdown } from "./target.js";

/** Unlike GitHub, this renderer lets everything through. */
const reader = new MarkdownIt({ html: true });
reader.validateLink = () => true;

const all = (html: string, pattern: RegExp) => [...html.matchAll(pattern)].map(([, found]) => found ?? "");

test("each domain gets a file, without what is meant for operators", async () => {
  const files = await rendered(markdown, ...SHOP);
  expect(Object.keys(files)).toEqual(["inventory.errors.md", "orders.errors.md", "storefront.errors.md"]);
  expect(Object.values(files).every(hasMarker)).toBe(true);
  expect(JSON.stringify(files)).not.toMatch(OPERATORS_ONLY);
  expect(files["inventory.errors.md"]).toContain("\nA reservation holds stock for **15 minutes**.\n");
  expect(files["orders.errors.md"]).toContain("| 409 | Conflict | Yes, after 500 ms | `OrderLockedError` |");
  expect(files["storefront.errors.md"]).toContain("| de | Ihre Sitzung ist abgelaufen. |");
});

test("each link of the index leads to its own heading, by a lower-case anchor as GitHub needs", async () => {
  const twins = `domain: awkward
errors:
  a.b: { category: NotFound, message: One., name: LowerError }
  A.B: { category: NotFound, message: Two., name: UpperError }`;
  const html = reader.render((await rendered(markdown, AWKWARD, twins))["awkward.errors.md"] ?? "");
  const links = [...html.matchAll(/<a href="#(.*?)"><code>(.*?)</g)];
  expect(links).toHaveLength(9);
  const headingAfter = (anchor = "") => /<h2><code>(.*?)</.exec(html.split(`<a name="${anchor}">`)[1] ?? "")?.[1];
  for (const [, anchor, heading] of links) {
    expect(anchor).toBe(anchor?.toLowerCase());
    expect(headingAfter(anchor)).toBe(heading);
  }
  expect(["EVERY_TYPE", "0042"].map(headingAfter)).toEqual(["EVERY_TYPE", "EVERY_TYPE"]);
});

test("markup stays text, and a description cannot swallow what follows it", async () => {
  const html = reader.render((await rendered(markdown, MARKED_UP))["markup.errors.md"] ?? "");
  expect(html).not.toMatch(/<script|<img/);
  expect(all(html, /<a href="([^#].*?)"/g)).toEqual(["https://example.com/chart.png", "https://example.com/guide"]);
  expect(html).toContain(`<td>${reader.utils.escapeHtml(MARKUP)}</td>`);
  expect(all(html, /<h\d>(.*?)<\/h/g)).toEqual([
    "Errors of <code>markup</code>",
    "<code>MARKED_UP</code>",
    "<code>NEXT</code>",
    "The set <code>All</code>",
    "The enum <code>Kind</code>",
    "The record <code>Part</code>",
  ]);
});

test("any text reads as itself in a cell, in a paragraph and as code", () => {
  const unit = fc.constantFrom(..."\\`*_[]()<>&|~$#+-=!.:;\"' \na1界", "&amp;", "---", "1.", "    ");
  const shown = (html = "") =>
    html
      .replaceAll("<br>", "\n")
      .replace(/<[^>]*>/g, "⟨tag⟩")
      .replace(/&#?\w+;/g, (entity) => (entity === "&#10;" ? "\n" : reader.utils.unescapeAll(entity)));
  const cell = (source: string) => /<td>(.*)<\/td>\n<td>end/s.exec(reader.render(`a|b\n-|-\n| ${source} | end |`))?.[1];
  fc.assert(
    fc.property(
      fc.string({ unit, minLength: 1 }).filter((value) => value.trim() !== ""),
      (value) => {
        expect(shown(cell(text(value)))).toBe(value.trim());
        expect(shown(reader.render(text(value)))).toBe(`⟨tag⟩${value.trim()}⟨tag⟩\n`);
        expect(shown(cell(code(value)))).toBe(`⟨tag⟩${value}⟨tag⟩`);
      },
    ),
    FUZZ,
  );
});

test("types and sets have sections, to which every link leads", async () => {
  const file = (await rendered(markdown, PAYMENTS))["payments.errors.md"];
  expect(file).toContain(
    "| --- | --- | --- |\n| `total` | [`Money`](#/money) |  |\n| `lines` | [`list<Line>`](#/line) |  |\n",
  );
  expect(file).toContain("| `holder` | `string`, sensitive |  |\n\n| Language | What to do |");
  expect(file).toContain('"hint": "You have 2 more tries."');
  const html = reader.render(file);
  expect(
    all(html, /<h2>The (.*?)<\/code/g)
      .join()
      .replaceAll("<code>", ""),
  ).toBe("set CardError,set CheckoutError,record Card,record Line,record Money,enum Network");
  expect(all(html, /<a name="(.*?)"/g)).toEqual(expect.arrayContaining(all(html, /<a href="#(.*?)"/g)));
});
