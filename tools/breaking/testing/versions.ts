import { expect } from "vitest";
import { compileCatalogs } from "../../../catalog/compile.js";
import type { Domain } from "../../../catalog/model.js";

export const ORDERS = `domain: orders
errors:
  ORDER_GONE:
    category: NotFound
    message: { en: The order is gone., de: Weg. }
    aliases: [ORDER_LOST]
    details:
      orderId: string
      total: int64?
      reason: { enum: [purged, expired] }
    context:
      shard: integer
  DISK_FULL:
    category: Internal
    message: The disk is full.
    visibility: internal
`;

/** A text with a piece replaced, which must be there. */
export function edit(from: string | RegExp, to: string, text = ORDERS): string {
  const edited = text.replace(from, to);
  expect(edited).not.toBe(text);
  return edited;
}

export function domainsOf(...texts: string[]): readonly Domain[] {
  const { domains, findings } = compileCatalogs(texts.map((text, at) => ({ file: `${at}.yaml`, text })));
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return domains;
}
