import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, describe, expect, test } from "vitest";
import * as storefront from "../../../examples/shop/storefront/gen/storefront.errors.js";
import { ValidationFailedError } from "../../../runtimes/ts/index.js";
import { boundary } from "../../../runtimes/ts/node.js";
import { rendered, SHOP } from "../reference/testing/catalogs.js";
import { openapi } from "./target.js";
import { schemaChecker } from "./testing/conforms.js";

const FILE = "storefront.errors.openapi.json";
const files = await rendered(openapi, ...SHOP);
const { components } = JSON.parse(files[FILE] ?? "");
const schemaFaults = schemaChecker(files);

const declared = {
  ItemUnavailableError: new storefront.ItemUnavailableError({ sku: "A-1", available: 2 }),
  SessionExpiredError: new storefront.SessionExpiredError(),
  CouponsNotCombinableError: new storefront.CouponsNotCombinableError({ coupons: ["SPRING", "FRIEND"] }),
  TooManyCheckoutsError: new storefront.TooManyCheckoutsError(),
};
const thrown: Record<string, unknown> = {
  ...declared,
  invalid: new ValidationFailedError({}, { violations: [{ field: "items[0].sku", description: "Required." }] }),
  bug: new Error("db row 7 is locked"),
  // @ts-expect-error As a caller in plain JavaScript can.
  mistyped: new storefront.ItemUnavailableError({ sku: "A-1", available: "two" }),
};

const server = createServer(
  boundary(
    (request) => {
      throw thrown[request.url?.slice(1) ?? ""];
    },
    { translations: [storefront.translations], onError: () => {} },
  ),
).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());

describe.each(["application/json", "application/problem+json"])("a real response as %s", (accept) => {
  function request(path: string): Promise<Response> {
    const { port } = server.address() as AddressInfo;
    return fetch(`http://127.0.0.1:${port}/${path}`, { headers: { accept, "accept-language": "de" } });
  }

  async function faults(response: Response, name: string): Promise<string[]> {
    expect(response.headers.get("content-type")).toBe(accept);
    return schemaFaults(FILE + components.responses[name].content[accept].schema.$ref, await response.json());
  }

  test.each(Object.keys(declared))("fits %s, and has just the headers that it lists", async (name) => {
    const response = await request(name);
    expect(await faults(response, name)).toEqual([]);
    const sent = Object.keys(components.headers).filter((header) => response.headers.has(header));
    expect(sent).toEqual(Object.keys(components.responses[name].headers));
    for (const header of sent) {
      const text = response.headers.get(header);
      const value = components.headers[header].schema.type === "integer" ? Number(text) : text;
      expect(schemaFaults(`${FILE}#/components/headers/${header}/schema`, value)).toEqual([]);
    }
  });

  test.each(["invalid", "bug", "SessionExpiredError"])("fits errwire.Error: %s", async (path) => {
    expect(await faults(await request(path), "errwire.Error")).toEqual([]);
  });

  test("what errwire itself sends fits errwire.StandardError, and a declared error does not", async () => {
    for (const path of ["invalid", "bug"])
      expect(await faults(await request(path), "errwire.StandardError")).toEqual([]);
    expect(await faults(await request("SessionExpiredError"), "errwire.StandardError")).toEqual(["/code enum"]);
  });

  test("does not fit with a mistyped detail, as another error, or as the other form", async () => {
    expect(await faults(await request("mistyped"), "ItemUnavailableError")).toEqual(["/details/available type"]);
    expect(await faults(await request("SessionExpiredError"), "TooManyCheckoutsError")).toContain("/code const");
    const other = accept === "application/json" ? "SessionExpiredError.Problem" : "SessionExpiredError";
    const body = await (await request("SessionExpiredError")).json();
    expect(schemaFaults(`${FILE}#/components/schemas/${other}`, body)).toContain(" required");
  });
});
