import { readFileSync } from "node:fs";
import { expect } from "vitest";
import type { Domain } from "../../../../catalog/model.js";
import { compile } from "../../../../catalog/testing/catalog.js";
import type { Target } from "../../target.js";

export const SHOP = ["inventory", "orders", "storefront"].map((name) =>
  readFileSync(`examples/shop/catalogs/${name}.errors.yaml`, "utf8"),
);

/** With every error public, so that a document shows it. */
export const AWKWARD = readFileSync("codegen/testing/awkward.errors.yaml", "utf8").replace("visibility: internal", "");

/** What is in the shop's catalogs for its operators alone. */
export const OPERATORS_ONLY = /STOCK_COUNT_NEGATIVE|StockCountNegative|count the shelf|DataLoss|shard|warehouse\b[^.]/;

export const MARKUP = "<script>alert(1)</script> <img src=x onerror=alert(1)> [a](javascript:alert(1)) *b* | `c` &lt;";

/** Has `MARKUP` wherever a catalog takes free text. */
export const MARKED_UP = JSON.stringify({
  domain: "markup",
  description: MARKUP,
  docs_url: 'https://example.com/"><script>alert(1)</script>',
  types: {
    Part: { description: MARKUP, fields: { kind: { type: "Kind", description: MARKUP } } },
    Kind: { description: MARKUP, enum: [MARKUP] },
  },
  sets: { All: { description: MARKUP, errors: ["MARKED_UP"] } },
  errors: {
    MARKED_UP: {
      category: "BadRequest",
      message: { en: MARKUP, de: MARKUP },
      hint: { en: MARKUP, de: MARKUP },
      deprecated: MARKUP,
      details: { field: { enum: [MARKUP], description: MARKUP }, part: "Part" },
      description: `# Title\n\n${MARKUP}\n\n![chart](https://example.com/chart.png) [guide](https://example.com/guide)
[b](JaVa&#83;cript:alert(1)) [c](data:text/html,x) <javascript:alert(1)>\n\n| a |\n|--:|\n| 1 |\n\n\`\`\`\nopen`,
    },
    NEXT: { category: "NotFound", message: "The next one." },
  },
});

export function domainsOf(...catalogs: string[]): readonly Domain[] {
  const { domains, findings } = compile(...catalogs);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return domains;
}

/** The text of each file, by its path. */
export async function rendered(target: Target, ...catalogs: string[]): Promise<Record<string, string>> {
  await target.load?.();
  return Object.fromEntries(target.render(domainsOf(...catalogs)).map(({ path, text }) => [path, text]));
}
