import { expect, it } from "vitest";
import { boundary as connect } from "../connect.js";
import { boundary as http } from "../http.js";
import { catalog } from "../testing/orders.errors.js";

const handler = () => new Response();

it("a misspelt option is refused when the boundary is set up", () => {
  expect(() => http(handler, { onErorr() {} })).toThrow('no option "onErorr"');
  expect(() => connect({ audiance: "internal" })).toThrow('no option "audiance"');
});

it("one object of options serves every transport and its clients", () => {
  expect(connect({ audience: "internal", format: "problem", catalogs: [catalog] })).toBeTypeOf("function");
});
