import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { findConfig } from "./project/config.js";
import { CATALOG_GLOB, findCatalogs } from "./project/find-catalogs.js";

const CATALOG = `domain: orders # With the code, this is an error's identity.
errors:
  ORDER_NOT_FOUND:
    category: NotFound # Gives the HTTP status, the gRPC code and whether to retry.
    message: Order {orderId} was not found.
    details: # The contract: every caller sees these.
      orderId: string
    context: # For operators: never in a public view.
      shard: integer?
    description: The order never existed, or was purged after 7 years.
    hint: Check the order number on the receipt.
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message: The payment of {amount} was declined.
    details:
      amount: int64
      reason: { enum: [insufficient_funds, expired_card], description: Why the bank refused. }
`;

const CONFIG = `catalogs:
  - "${CATALOG_GLOB}"
targets:
  - target: ts # Or go, python, java, rust, html, markdown, openapi. List as many as you need.
    out: gen
`;

/** The comment with which editors complete and check a YAML file. A workspace installs errwire further up. */
function schemaComment(folder: string, schema: string): string {
  const file = `node_modules/errwire/schema/${schema}.schema.json`;
  const above = folder.split(sep).map((_, levels) => resolve(folder, "../".repeat(levels), file));
  const found = above.find((path) => existsSync(path)) ?? join(folder, file);
  const path = relative(folder, found).replaceAll(sep, "/");
  return `# yaml-language-server: $schema=${path.startsWith(".") ? path : `./${path}`}\n`;
}

/** Writes a starter catalog and errwire.yaml, each only where the folder has none. Gives the names that it wrote. */
export function writeStarter(folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  if (findConfig(folder, false) !== undefined) return [];
  const files = [{ name: "errwire.yaml", text: schemaComment(folder, "config") + CONFIG }];
  if (findCatalogs([CATALOG_GLOB], folder).paths.length === 0) {
    files.unshift({ name: "orders.errors.yaml", text: schemaComment(folder, "catalog") + CATALOG });
  }
  for (const { name, text } of files) writeFileSync(join(folder, name), text, { flag: "wx" });
  return files.map(({ name }) => name);
}
