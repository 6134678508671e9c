import { expect, it } from "vitest";
import { toDescription } from "../../index.js";

const contextOf = (fields) => toDescription(Object.assign(new Error("failed"), fields)).context;

it("keeps a foreign error's plain values as context, and none of its objects or secrets", () => {
  const hidden = {
    config: { a: 1 },
    list: [1],
    apiKey: "a",
    Password: "b",
    url: "c",
    _inner: 1,
    empty: "",
    none: null,
  };
  const plain = { table: "users", errno: -2, rows: 3n, fatal: false };
  expect(contextOf({ ...hidden, ...plain, code: "E1" })).toEqual({ ...plain, rows: "3" });
});

it("bounds the number and the length of those values", () => {
  const context = contextOf(Object.fromEntries(Array.from({ length: 99 }, (_, at) => [`f${at}`, "x".repeat(9999)])));
  expect(Object.values(context).map(({ length }) => length)).toEqual(Array(32).fill(1024));
});

it("takes no cause from a method that throws", () => {
  const cause = () => JSON.parse("{");
  expect(toDescription(Object.assign(new Error("failed"), { cause }))).not.toHaveProperty("causes");
});
