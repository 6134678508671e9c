import { expect, test } from "vitest";
import { className } from "./words.js";

test.each([
  ["ORDER_NOT_FOUND", "OrderNotFoundError"],
  ["orderNotFound", "OrderNotFoundError"],
  ["HTTPTimeout", "HttpTimeoutError"],
  ["S3BucketGone", "S3BucketGoneError"],
  ["PARSE_ERROR", "ParseError"],
  ["TERROR", "TerrorError"],
  ["urn:card.lost-or-stolen", "UrnCardLostOrStolenError"],
  ["0017", "E0017Error"],
])("the class of %s is %s", (code, name) => {
  expect(className(code)).toBe(name);
});
