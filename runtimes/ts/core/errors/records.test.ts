import { expect, it } from "vitest";
import { decode, encode, find, localizeHint, toDescription, wrap } from "../../index.js";
import * as payments from "../../testing/payments.errors.js";

class Price {
  readonly cost = "7.00";
  #cents = 1990;
  get amount() {
    return (this.#cents / 100).toFixed(2);
  }
  get currency() {
    return "EUR";
  }
  toJSON() {
    return { cost: this.cost };
  }
}

const money = { amount: "19.90", currency: "EUR" };

it("takes the declared fields of a caller's own object, getters included, and nothing else", () => {
  const price = new Price();
  const error = new payments.NestedError({ lines: [{ sku: "a", quantity: 1, price }], groups: { g: [price] } });
  expect(error.toJSON().details).toEqual({ lines: [{ sku: "a", quantity: 1, price: money }], groups: { g: [money] } });
  expect(new payments.ARecordError({ value: price }).message).toBe("<19.90 EUR>");
});

it("gives no undeclared key away where a caller without types passes another collection", () => {
  const given = { prices: new Map([["a", new Price()]]), groups: { set: new Set([new Price()]), one: new Price() } };
  const details = { prices: { a: money }, groups: { set: [money], one: money } };
  expect(new payments.NestedError(given).toJSON().details).toEqual(details);
});

it("leaves out null for an optional field", () => {
  const line = { sku: "a", quantity: 1 };
  expect(new payments.ALineError({ value: { ...line, price: null } }).details).toStrictEqual({ value: line });
});

it("keeps the values that were there when it was raised", () => {
  const lines = [{ sku: "a", quantity: 1 }];
  const error = new payments.NestedError({ lines });
  lines[0].quantity = 2;
  expect(error.details.lines).toEqual([{ sku: "a", quantity: 1 }]);
});

it("is still raised where a getter throws", () => {
  const value = {
    currency: "EUR",
    get amount(): string {
      throw new Error("not loaded");
    },
  };
  expect(toDescription(new payments.ARecordError({ value }))).toMatchObject({
    details: { value: { amount: "[unreadable]", currency: "EUR" } },
    truncated: true,
  });
});

it("keeps undeclared keys of the context itself", () => {
  const error = new payments.NestedError({}, { context: { cost: new Price(), shard: 3 } });
  expect(error.context).toEqual({ cost: money, shard: 3 });
});

it("keeps a record's undeclared keys beside the typed ones when it is restored", () => {
  const sent = { ...new payments.MixedError({ value: {} }).toJSON(), details: { value: { id: "7", later: [1] } } };
  const details = { value: { id: 7n, later: [1] } };
  expect(decode(JSON.stringify(sent), { catalogs: [payments.catalog] }).details).toEqual(details);
  expect(find(decode(JSON.stringify(sent)), payments.MixedError)?.details).toEqual(details);
});

it("has guards that test the value itself, and only one whose details are typed", () => {
  const error = new payments.CardsRefusedError({});
  const restored = decode(encode(error), { catalogs: [payments.catalog] });
  const strangers = [
    new Error("failed", { cause: error }),
    decode(encode(error)),
    error.toJSON(),
    null,
    undefined,
    "a",
  ];
  for (const guard of [payments.isRefusalError, payments.isPaymentsError]) {
    expect([error, wrap(error, "charge"), restored].map(guard)).toEqual([true, true, true]);
    expect(strangers.filter(guard)).toEqual([]);
  }
  const other = new payments.NestedError();
  expect([payments.isRefusalError(other), payments.isPaymentsError(other)]).toEqual([false, true]);
});

it("names the option that localizeHint lacks", () => {
  expect(() => localizeHint(new payments.NestedError(), "de")).toThrow("localizeHint needs { translations }");
});
