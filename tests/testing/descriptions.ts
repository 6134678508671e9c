import fc from "fast-check";
import type { Domain, FieldType } from "../../catalog/model.js";
import { categories } from "../../runtimes/ts/core/model/category.js";
import { MEMBERS } from "../../runtimes/ts/core/model/members.js";

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.constantFrom("__proto__", "None", "\ufeffa", "a\udc80"),
);

/** Strings on both sides of what some declared type reads. */
const nearMiss = fc.oneof(
  fc.constantFrom(
    "true",
    "FALSE",
    "yes",
    "NaN",
    "-Infinity",
    "nan",
    "1e3",
    "1e999",
    "-0",
    "007",
    "+1",
    " 1",
    "1\n",
    "１",
  ),
  fc.constantFrom("1_0", "0x10", ".5", "1.", "[]", '["a",1]', "[1,2]", '{"b":1,"a":[null]}', "null", '"a"', " [1] "),
  fc.bigInt(-(2n ** 64n), 2n ** 64n).map(String),
  fc.bigInt(2n ** 53n - 2n, 2n ** 53n + 2n).map(String),
  fc
    .tuple(
      fc.constantFrom("2024-02-29", "2026-02-29", "0001-01-01", "0000-12-31", "9999-12-31", "2026-13-01"),
      fc.constantFrom("T", "t", " "),
      fc.constantFrom("00:00:00", "23:59:59", "23:59:60", "24:00:00", "08:00"),
      fc.constantFrom("", ".5", ".1239999999", ".", ",5"),
      fc.constantFrom("Z", "z", "+01:00", "-23:59", "+24:00", "+0100", ""),
    )
    .map((parts) => parts.join("")),
);

const scalar = fc.oneof(
  text,
  nearMiss,
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.boolean(),
);
const value = fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 3 }), fc.jsonValue({ maxDepth: 3 }));
const record = fc.dictionary(text, value, { maxKeys: 3 });

const decimal = fc.constantFrom("0", "-0.00", "19.90", "0.0000001", "1000", "01", "1.", "1e3", "-", 7, 0.5, 1e21);

/** Mostly a value of the type's shape, so that what is inside it is reached; at times its JSON text, or any value. */
function near(type: FieldType): fc.Arbitrary<unknown> {
  const shaped = shapeOf(type);
  const asText = shaped.map((it) => JSON.stringify(it));
  return fc.oneof({ arbitrary: shaped, weight: 12 }, asText, value);
}

function shapeOf(type: FieldType): fc.Arbitrary<unknown> {
  switch (type.kind) {
    case "list":
      return fc.array(near(type.item), { maxLength: 2 });
    case "map":
      return fc.dictionary(text, near(type.item), { maxKeys: 2 });
    case "record": {
      const fields = type.fields.map(({ name, type, optional }) => [
        name,
        optional ? fc.option(near(type)) : near(type),
      ]);
      const requiredKeys = type.fields.filter(({ optional }) => !optional).map(({ name }) => name);
      return fc.record({ ...Object.fromEntries(fields), later: value }, { requiredKeys });
    }
    case "decimal":
      return decimal;
    case "string":
    case "enum":
      return text;
    case "integer":
    case "int64":
      return fc.oneof(fc.integer(), nearMiss);
    default:
      return value;
  }
}

const path = fc.constantFrom("holder", "value.*", "*", "card.number", "a.", "a b", "é", "");
const carried = fc.record({
  holder: text,
  "errwire-sensitive": fc.oneof(fc.array(path, { maxLength: 2 }).map(String), value),
});

/** Trees of descriptions whose members have their types. Half of them name an error of the domains. */
export function descriptions(domains: readonly Domain[]): fc.Arbitrary<Record<string, unknown>> {
  const declared = fc.constantFrom(...domains.flatMap(({ entries }) => entries)).chain((entry) => {
    const details = Object.fromEntries(
      entry.details.map(({ name, type }) => [name, fc.oneof(near(type), near(type), value)]),
    );
    // With every optional field present, a large error would nearly never fit.
    const requiredKeys = entry.details.filter(({ optional }) => !optional).map(({ name }) => name);
    const few = fc.subarray(Object.keys(details), { maxLength: Math.min(2, entry.details.length) });
    const some = few.chain((names) =>
      fc.record(Object.fromEntries([...requiredKeys, ...names].map((name) => [name, details[name]]))),
    );
    const code = fc.constantFrom(entry.code, ...entry.aliases);
    return fc.record({
      code,
      domain: fc.constantFrom(entry.domain, entry.domain, ""),
      details: fc.oneof(fc.record(details), some),
    });
  });
  const identity = fc.oneof(
    declared,
    fc.record({ code: text, domain: text, details: fc.oneof(record, carried) }, { requiredKeys: [] }),
  );
  const rest = {
    category: fc.oneof(fc.constantFrom(...categories.keys(), "NoFileAccess", "Application"), text),
    status: fc.integer({ min: 395, max: 605 }),
    retryable: fc.boolean(),
    retry_after_ms: fc.nat(),
    truncated: fc.boolean(),
    context: record,
    operations: fc.array(text, { maxLength: 2 }),
    violations: fc.array(fc.record({ field: text, description: text, code: text }, { requiredKeys: [] }), {
      maxLength: 2,
    }),
    visibility: fc.constantFrom("public", "internal", "later"),
    later: value,
    sensitive: fc.oneof(fc.array(path, { maxLength: 3 }), value),
    ...Object.fromEntries(
      "message correlation_id hint help_url type cause stack_trace severity trace_id stack name"
        .split(" ")
        .map((key) => [key, text]),
    ),
  };
  return fc.letrec<{ tree: Record<string, unknown> }>((tie) => {
    const causes = fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 2 }));
    const members = fc.record({ ...rest, causes }, { requiredKeys: [] });
    return { tree: fc.tuple(identity, members).map((parts) => Object.assign({}, ...parts)) };
  }).tree;
}

/** Any value under any of the known members. */
export const malformed = fc.dictionary(fc.constantFrom(...MEMBERS.keys(), "extensions", "Code"), value, { maxKeys: 4 });

/** Replaces, inserts and removes a few bytes. */
export function damaged(payload: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\u,:[]{}-0e.9 \n')));
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.array(byte, { maxLength: 2 }));
  return fc.tuple(payload, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([original, edits]) => {
    const bytes = [...original];
    for (const [at, removed, inserted] of edits) bytes.splice(at % (bytes.length + 1), removed, ...inserted);
    return Uint8Array.from(bytes);
  });
}
