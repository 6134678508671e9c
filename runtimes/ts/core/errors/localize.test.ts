import { expect, it } from "vitest";
import { fromDescription, localize } from "../../index.js";
import { CustomerNotFoundError, catalog, OrderNotFoundError, translations } from "../../testing/orders.errors.js";

const options = { translations: [translations] };
const error = new OrderNotFoundError({ orderId: "42" });

it.each([
  ["de", "Die Bestellung 42 wurde nicht gefunden."],
  ["DE-at", "Die Bestellung 42 wurde nicht gefunden."],
  [["fr", "pt_BR", "de"], "O pedido 42 não foi encontrado."],
  [["en-GB", "de"], "Order 42 was not found."],
  ["pt", "Order 42 was not found."],
  ["den", "Order 42 was not found."],
])("%j gets its closest translation", (locales, message) => {
  expect(localize(error, locales, options)).toBe(message);
});

it("a restored error is localized from its details, whichever language it came in", () => {
  const got = fromDescription({ ...error.toJSON(), message: "Nicht gefunden." }, { catalogs: [catalog] });
  expect(localize(got, "pt-BR", options)).toBe("O pedido 42 não foi encontrado.");
  expect(localize(got, "fr", options)).toBe("Order 42 was not found.");
});

it("an error without translations keeps its message", () => {
  expect(localize(new CustomerNotFoundError(), "de", options)).toBe("The customer was not found.");
  expect(localize(new Error("plain"), "de", options)).toBe("plain");
});

it("a call without a list of translations says what it needs", () => {
  expect(() => localize(error, "de")).toThrow("localize needs { translations }");
  expect(() => localize(error, "de", { translations })).toThrow("a list of");
});
