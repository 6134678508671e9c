import { expect, it } from "vitest";
import { bundleSizes } from "../bench/bundle-size.js";

it("a browser bundle does not grow unnoticed", () => {
  const { errwire, oneClass, connect } = bundleSizes();
  expect(errwire).toBeLessThan(10_900);
  expect(errwire).toBeLessThan(connect);
  expect(oneClass).toBeLessThan(500);
});
