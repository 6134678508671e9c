import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { rendered, SHOP } from "../../reference/testing/catalogs.js";
import { openapi } from "../target.js";

/** The first block of the manual's page that starts so. */
function manualBlock(start: string): string {
  const blocks = [...readFileSync("docs/guides/openapi.md", "utf8").matchAll(/```\w+\n(.*?)```/gs)];
  return blocks.find(([, text]) => text?.startsWith(start))?.[1] ?? "";
}

export const ORDERS_PATH = "gen/orders.errors.openapi.json";

/** The manual's document, and the components that the shop's catalogs give with the manual's set. */
export async function manualFiles(): Promise<Record<string, string>> {
  const files = await rendered(openapi, ...SHOP, `domain: orders\n${manualBlock("# orders.errors.yaml")}`);
  return {
    "api.json": JSON.stringify(parse(manualBlock("openapi:"))),
    [ORDERS_PATH]: files["orders.errors.openapi.json"] ?? "",
  };
}
