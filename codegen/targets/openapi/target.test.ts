import { readFileSync } from "node:fs";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { hasMarker } from "../../output/marker.js";
import { AWKWARD, MARKED_UP, OPERATORS_ONLY, rendered, SHOP } from "../reference/testing/catalogs.js";
import { openapi } from "./target.js";
import { schemaChecker } from "./testing/conforms.js";

test("each file is valid OpenAPI 3.1, and each example fits its schema", async () => {
  const files = await rendered(openapi, ...SHOP, AWKWARD, MARKED_UP);
  const faults = schemaChecker(files);
  let examples = 0;
  for (const [path, text] of Object.entries(files)) {
    expect(hasMarker(text)).toBe(true);
    const validator = new Validator();
    expect(await validator.validate(JSON.parse(text))).toEqual({ valid: true });
    expect(validator.version).toBe("3.1");
    for (const [name, { value }] of Object.entries<{ value: unknown }>(JSON.parse(text).components.examples)) {
      expect(faults(`${path}#/components/schemas/${name}`, value), name).toEqual([]);
      examples++;
    }
  }
  expect(examples).toBe(2 * (12 + 7 + 2));
});

test("internal errors and context are left out", async () => {
  expect(JSON.stringify(await rendered(openapi, ...SHOP))).not.toMatch(OPERATORS_ONLY);
});

test.each([
  [{ answer: "ADDED_LATER", addedLater: 1 }, []],
  [{ amount: "-9223372036854775808", ratio: "NaN", extra: null }, []],
  [{ amount: 5 }, ["/details/amount type"]],
  [{ amount: "5.0" }, ["/details/amount pattern"]],
  [{ amount: undefined }, ["/details required"]],
  [{ at: "2026-01-31T08:00:00+01:00" }, ["/details/at pattern"]],
  [{ grid: [[2 ** 54]] }, ["/details/grid/0/0 maximum"]],
])("details are typed as on the wire: %j", async (change, expected) => {
  const files = await rendered(openapi, AWKWARD);
  const { value } = JSON.parse(files["awkward.errors.openapi.json"] ?? "").components.examples.EveryTypeError;
  const body = { ...value, code: "0042", details: { ...value.details, ...change } };
  expect(schemaChecker(files)("awkward.errors.openapi.json#/components/schemas/EveryTypeError", body)).toEqual(
    expected,
  );
});

test("the manual's document is valid, and its oneOf takes just the errors that it lists", async () => {
  const api = parse(/```yaml\n(openapi:.*?)```/s.exec(readFileSync("docs/openapi.md", "utf8"))?.[1] ?? "");
  const path = "gen/orders.errors.openapi.json";
  const orders = (await rendered(openapi, ...SHOP))["orders.errors.openapi.json"] ?? "";
  const validator = new Validator();
  await validator.addSpecRef(JSON.parse(orders), path);
  expect(await validator.validate(structuredClone(api))).toEqual({ valid: true });

  const faults = schemaChecker({ "api.json": JSON.stringify(api), [path]: orders });
  const { examples } = JSON.parse(orders).components;
  const content = "api.json#/paths/~1checkout/post/responses/409/content";
  for (const [mediaType, suffix] of [
    ["application~1json", ""],
    ["application~1problem+json", ".Problem"],
  ]) {
    const fits = (name: string) => faults(`${content}/${mediaType}/schema`, examples[name + suffix].value).length === 0;
    expect(["OrderLockedError", "OrderNotFulfillableError", "CartEmptyError"].map(fits)).toEqual([true, true, false]);
  }
});
