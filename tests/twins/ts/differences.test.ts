import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ALLOWED } from "./testing/compare.js";

it("the manual names just the headers in which twins may differ", () => {
  const page = readFileSync(new URL("../../../docs/reference/boundaries.md", import.meta.url), "utf8");
  const section = /^## What changes, and what stays$(.*?)^## /ms.exec(page)[1];
  const named = [...section.matchAll(/`([\w-]+)`/g)].map(([, name]) => name.toLowerCase());
  expect(new Set(named)).toEqual(new Set(Object.values(ALLOWED).flatMap(Object.values).flat()));
});
