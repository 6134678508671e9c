import { readFileSync } from "node:fs";
import { create, fromBinary, toBinary, toJson } from "@bufbuild/protobuf";
import { BinaryWriter } from "@bufbuild/protobuf/wire";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { MEMBERS } from "../core/model/members.js";
import { BadRequestError, fromDescription, toDescription } from "../index.js";
import { decodeBinary, ErrorDescriptionSchema, encodeBinary } from "../protobuf.js";

const schema = JSON.parse(readFileSync("schema/error-description.schema.json", "utf8"));
const everyMember = toDescription(
  Object.assign(
    new BadRequestError("m", {
      ...{ domain: "d", details: { a: [1, null, { b: true }] }, correlationId: "c", retryAfterMs: 2 ** 40 },
      ...{ hint: "h", helpUrl: "u", cause: new Error("e"), context: { k: "v" }, severity: "info" },
      ...{ visibility: "internal", violations: [{ field: "f", description: "d", code: "c" }] },
    }),
    { truncated: true, operations: ["o"] },
  ),
);

it("the .proto, the JSON Schema and the runtime have the same members", () => {
  const members = [...MEMBERS.keys()];
  expect(ErrorDescriptionSchema.fields.map((field) => field.name)).toEqual([...members, "extensions"]);
  // `sensitive` has no field: it stands in `extensions`.
  expect(Object.keys(schema.properties)).toEqual(members.toSpliced(members.indexOf("details") + 1, 0, "sensitive"));
  expect(Object.keys(everyMember).sort()).toEqual(members.sort());
  expect(new Ajv().validate(schema, everyMember)).toBe(true);
});

it("protobuf-es reads what is written, and writes what is read", () => {
  const message = fromBinary(ErrorDescriptionSchema, encodeBinary(fromDescription({ ...everyMember, later: [1] })));
  expect(toJson(ErrorDescriptionSchema, message, { useProtoFieldName: true })).toEqual({
    ...everyMember,
    retry_after_ms: `${2 ** 40}`,
    extensions: { later: [1] },
  });
  expect(toDescription(decodeBinary(toBinary(ErrorDescriptionSchema, message)))).toEqual({
    ...everyMember,
    later: [1],
  });
});

it("a field from the future is skipped, and an extension cannot replace a member", () => {
  const known = toBinary(
    ErrorDescriptionSchema,
    create(ErrorDescriptionSchema, { code: "X", extensions: { code: "Y" } }),
  );
  expect(decodeBinary(new BinaryWriter().tag(99, 2).string("later").raw(known).finish()).code).toBe("X");
});

it.each([
  ["64 levels of causes", [15]],
  ["32 levels in a value", [7, 1, 2], [6, 1]],
])("a message nested 100,000 deep is refused at %s", (limit, outer, repeated = outer) => {
  // Lengths are known from the inside out, so the bytes are written back to front.
  const reversed = [];
  for (const field of [
    ...outer,
    ...Array(100_000 / repeated.length)
      .fill(repeated)
      .flat(),
  ].reverse()) {
    reversed.push(...new BinaryWriter().tag(field, 2).uint32(reversed.length).finish().reverse());
  }
  expect(decodeBinary(Uint8Array.from(reversed.reverse())).message).toContain(limit);
});

it("bytes that end early are not a message", () => {
  const bytes = encodeBinary(new Error("x"));
  expect(decodeBinary(bytes.subarray(0, -1)).message).toContain("not a protobuf message");
});
