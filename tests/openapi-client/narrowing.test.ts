import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PAYMENTS } from "../../catalog/testing/catalog.js";
import { scratchFolder } from "../../catalog/testing/folder.js";
import { openapi } from "../../codegen/targets/openapi/target.js";
import { manualFiles } from "../../codegen/targets/openapi/testing/manual.js";
import { rendered } from "../../codegen/targets/reference/testing/catalogs.js";
import { docExamples } from "../testing/doc-examples.js";

const installed = (path) => join(import.meta.dirname, "node_modules", path);

/** Generates a client's types from api.json, and gives what tsc says of a program that uses them. */
function compiled(files, program) {
  const cwd = scratchFolder({
    ...files,
    "main.ts": `import createClient from "openapi-fetch";
import type { paths } from "./api";
const client = createClient<paths>();
export async function main() {\n${program}\n}`,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        types: [],
        target: "es2022",
        module: "preserve",
        paths: {
          "openapi-fetch": [
            createRequire(import.meta.url)
              .resolve("openapi-fetch")
              .replace(/\.cjs$/, ".d.mts"),
          ],
        },
      },
    }),
  });
  const run = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(run(installed("openapi-typescript/bin/cli.js"), "api.json", "-o", "api.ts")).toMatchObject({ status: 0 });
  return run(installed("typescript/bin/tsc")).stdout;
}

test("the manual's client narrows details by code", async () => {
  const examples = docExamples("ts openapi");
  expect(examples).not.toEqual([]);
  const program = `${examples.map(({ code }) => code).join("")}
// @ts-expect-error Another error's detail.
if (error?.code === "ORDER_LOCKED") console.log(error.details.reason.length);`;
  expect(compiled(await manualFiles(), program)).toBe("");
});

test("a set's responses narrow to records, maps and decimals, and a switch over them is exhaustive", async () => {
  const files = await rendered(openapi, PAYMENTS);
  const refer = (name) => ({ $ref: `payments.errors.openapi.json#/components/responses/${name}` });
  const responses = { 201: { description: "Paid." }, 402: refer("CheckoutError.402"), 404: refer("CheckoutError.404") };
  const api = { openapi: "3.1.0", info: { title: "Pay", version: "1" }, paths: { "/pay": { post: { responses } } } };
  const program = `const { error } = await client.POST("/pay");
if (!error) return;
switch (error.code) {
  case "LINES_DECLINED": {
    const texts: (string | undefined)[] = [error.details.lines[0].price?.amount, error.details.labels.any];
    // @ts-expect-error A decimal is no number.
    const amount: number = error.details.total.amount;
    // @ts-expect-error Another error's detail.
    return error.details.card.holder;
  }
  case "CARD_EXPIRED":
    return error.details.card.holder satisfies string;
  case "CART_NOT_FOUND":
    return error.details.cartId satisfies string;
  default:
    return error satisfies never;
}`;
  expect(compiled({ ...files, "api.json": JSON.stringify(api) }, program)).toBe("");
});
