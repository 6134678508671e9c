import { Ajv } from "ajv";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import { ValidationFailedError } from "../index.js";
import { rejection } from "../testing/loopback.js";
import { toViolations, validate } from "../validation.js";

it("names the field of each ajv error, also a missing or an extra one", () => {
  const item = {
    type: "object",
    required: ["sku"],
    properties: { sku: { type: "string" } },
    additionalProperties: false,
  };
  const schema = { type: "object", maxProperties: 0, properties: { items: { type: "array", items: item } } };
  const check = new Ajv({ allErrors: true }).compile(schema);
  check({ items: [{ sku: 7 }, { "a/b": 1 }] });
  expect(toViolations(check.errors)).toEqual([
    { field: "", code: "maxProperties", description: "must NOT have more than 0 properties" },
    { field: "items[0].sku", code: "type", description: "must be string" },
    { field: "items[1].sku", code: "required", description: "must have required property 'sku'" },
    { field: "items[1].a/b", code: "additionalProperties", description: "must NOT have additional properties" },
  ]);
});

it.each([
  ["zod", z.object({ items: z.array(z.object({ sku: z.string().trim() })) }), "invalid_type"],
  ["valibot", v.object({ items: v.array(v.object({ sku: v.pipe(v.string(), v.trim()) })) }), "string"],
])("gives the output of a %s schema, or its issues as violations", async (_, schema, code) => {
  expect(await validate(schema, { items: [{ sku: " a " }] })).toEqual({ items: [{ sku: "a" }] });
  const error = await rejection(validate(schema, { items: [{ sku: 7 }] }));
  expect(error).toBeInstanceOf(ValidationFailedError);
  expect(error).toMatchObject({
    violations: [{ field: "items[0].sku", code, description: expect.stringContaining("string") }],
  });
  expect(await rejection(validate(schema, 7))).toMatchObject({ violations: [{ field: "" }] });
});

it("waits for an async schema", async () => {
  const schema = z.string().refine(async () => false, "is taken");
  expect(await rejection(validate(schema, "ann"))).toMatchObject({ violations: [{ description: "is taken" }] });
});
