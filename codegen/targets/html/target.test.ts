import { expect, test } from "vitest";
import { brief, smallCatalog } from "../../../catalog/testing/catalog.js";
import { hasMarker } from "../../output/marker.js";
import { domainsOf, OPERATORS_ONLY, rendered, SHOP } from "../reference/testing/catalogs.js";
import { html } from "./target.js";

test("one domain gives one page, and several give a page each as well", async () => {
  expect(Object.keys(await rendered(html, smallCatalog("a")))).toEqual(["index.html"]);
  const files = await rendered(html, ...SHOP);
  expect(Object.keys(files)).toEqual([
    "index.html",
    "inventory/index.html",
    "orders/index.html",
    "storefront/index.html",
  ]);
  expect(Object.values(files).every(hasMarker)).toBe(true);
  expect(await rendered(html, ...SHOP.toReversed())).toEqual(files);
});

test("internal errors and context are left out, and so is a domain with nothing public", async () => {
  const secret = `${smallCatalog("vault")}    visibility: internal\n`;
  const files = JSON.stringify(await rendered(html, ...SHOP, secret));
  expect(files).toContain("OUT_OF_STOCK");
  expect(files).not.toMatch(OPERATORS_ONLY);
  expect(files).not.toContain("vault");
  expect((await rendered(html, secret))["index.html"]).toContain("There are no public errors.");
});

test("a domain whose folder would be called index.html is refused", () => {
  expect(brief(html.check?.(domainsOf(smallCatalog("index.html"), smallCatalog("b"))) ?? [])).toEqual([
    "1:9 reserved-name",
  ]);
});
