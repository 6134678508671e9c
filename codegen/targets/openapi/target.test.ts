import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { PAYMENTS } from "../../../catalog/testing/catalog.js";
import { hasMarker } from "../../output/marker.js";
import { AWKWARD, MARKED_UP, OPERATORS_ONLY, rendered, SHOP } from "../reference/testing/catalogs.js";
import { openapi } from "./target.js";
import { schemaChecker } from "./testing/conforms.js";
import { manualFiles, ORDERS_PATH } from "./testing/manual.js";

test("each file is valid OpenAPI 3.1, and each example fits its schema", async () => {
  const files = await rendered(openapi, ...SHOP, AWKWARD, MARKED_UP, PAYMENTS);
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
  expect(examples).toBe(2 * (12 + 7 + 2 + 3));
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

test("the manual's document is valid, and a set's response takes just its errors of that status", async () => {
  const files = await manualFiles();
  const orders = JSON.parse(files[ORDERS_PATH]);
  const validator = new Validator();
  await validator.addSpecRef(structuredClone(orders), ORDERS_PATH);
  expect(await validator.validate(JSON.parse(files["api.json"]))).toEqual({ valid: true });

  const faults = schemaChecker(files);
  const content = `${ORDERS_PATH}#/components/responses/PlaceOrderError.409/content`;
  for (const [mediaType, suffix] of [
    ["application~1json", ""],
    ["application~1problem+json", ".Problem"],
  ]) {
    const fits = (name: string) =>
      faults(`${content}/${mediaType}/schema`, orders.components.examples[name + suffix].value).length === 0;
    const names = ["OrderLockedError", "OrderNotFulfillableError", "CartEmptyError", "PaymentDeclinedError"];
    expect(names.map(fits)).toEqual([true, true, false, false]);
  }
});

test.each([
  [{ lines: [{ sku: "A", quantity: 1, addedLater: 1 }], accepted: ["jcb"], labels: {} }, []],
  [{ total: { amount: 19.9, currency: "EUR" } }, ["/details/total/amount type"]],
  [
    { lines: [{ sku: "A", quantity: 1, price: { amount: "1e3", currency: "EUR" } }] },
    ["/details/lines/0/price/amount pattern"],
  ],
  [{ lines: [{ sku: "A" }] }, ["/details/lines/0 required"]],
  [{ labels: { a: 1 } }, ["/details/labels/a type"]],
])("records, maps and decimals are typed at every depth: %j", async (change, expected) => {
  const files = await rendered(openapi, PAYMENTS);
  const { value } = JSON.parse(files["payments.errors.openapi.json"]).components.examples.LinesDeclinedError;
  const body = { ...value, details: { ...value.details, ...change } };
  expect(schemaChecker(files)("payments.errors.openapi.json#/components/schemas/LinesDeclinedError", body)).toEqual(
    expected,
  );
});

test("a set's internal errors are left out, with the types that only they use", async () => {
  const hidden = PAYMENTS.replace("  CARD_EXPIRED:", "$&\n    visibility: internal");
  const text = (await rendered(openapi, hidden))["payments.errors.openapi.json"];
  expect(text).not.toMatch(/CARD_EXPIRED|CardExpired|"Card"/);
  expect(Object.keys(JSON.parse(text).components.responses).filter((name) => /\.\d/.test(name))).toEqual([
    "CardError.402",
    "CheckoutError.402",
    "CheckoutError.404",
  ]);
});
