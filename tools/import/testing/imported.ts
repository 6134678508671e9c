import { expect } from "vitest";
import { hasErrors } from "../../../catalog/finding.js";
import { compile } from "../../../catalog/testing/catalog.js";
import { type ConvertOptions, convert } from "../convert.js";

export const SHEET = `Code,HTTP Status,Message,Description,Retryable
ORDER_NOT_FOUND,404,Order {orderId} was not found.,"Purged, or never placed",no
0017,429,The café takes no more orders.,,yes
`;

/** The errors of SHEET, in each other format of a list. */
export const PAGE = `# Errors

| Code | HTTP Status | Message | Description | Retryable |
| --- | :-: | --- | --- | --- |
| \`ORDER_NOT_FOUND\` | 404 | Order {orderId} was not found. | Purged, or never placed | no |

## Limits

Status | Error code | Message
--- | --- | ---
\`429\` | **0017** | The café takes no more orders.
`;

export const JSON_LIST = `{ "errors": [
  { "code": "ORDER_NOT_FOUND", "httpStatus": 404, "message": "Order {orderId} was not found.",
    "description": "Purged, or never placed" },
  { "code": "0017", "httpStatus": 429, "message": "The café takes no more orders." }
] }
`;

export const YAML_MAP = `ORDER_NOT_FOUND:
  status: 404
  message: Order {orderId} was not found.
  description: Purged, or never placed
0017: { status: 429, message: The café takes no more orders. }
`;

export const PROPERTIES = `ORDER_NOT_FOUND.status = 404
ORDER_NOT_FOUND.message = Order {orderId} \\
    was not found.
ORDER_NOT_FOUND.description = Purged, or never placed
0017.status: 429
0017.message: The café takes no more orders\\u002e
`;

export const PROTO = `syntax = "proto3";
package shop.v1;
import "errors/errors.proto";

// Why a call fails.
enum ErrorReason {
  option (errors.default_code) = 503;
  SHOP_UNSPECIFIED = 0;
  // No such order.
  ORDER_NOT_FOUND = 1 [(errors.code) = 404];
  CardDeclined = 2 [
    (errors.code) = 402,
    (errors.message) = "Card {last4} was declined."
  ];; // Ask the bank.
  STOCK_DOWN = 3;
}
`;

export const CONJURE = `types:
  definitions:
    objects:
      Size: { values: [SMALL, { value: LARGE }] }
    errors:
      OrderNotFound:
        namespace: Shop
        code: NOT_FOUND
        docs: No such order.
        safe-args:
          size: optional<Size>
        unsafe-args:
          orderId: { type: uuid, docs: As on the receipt. }
`;

/** Imports a text, and reads the catalog back as `lint` does. `found` holds `line rule` for each finding. */
export async function imported(file: string, content: string | Buffer, options: ConvertOptions = { domain: "shop" }) {
  const { catalog, findings } = await convert({ file, bytes: Buffer.from(content) }, options);
  expect(hasErrors(findings)).toBe(catalog === undefined);
  const { domains, findings: linted } = compile(...(catalog ? [catalog.text] : []));
  expect(linted.filter(({ rule }) => rule !== "code-style" && rule !== "missing-translation")).toEqual([]);
  const found = findings.map(({ place, rule }) => `${place?.line} ${rule}`);
  return { text: catalog?.text, domain: domains[0], entries: domains[0]?.entries ?? [], findings, found };
}
