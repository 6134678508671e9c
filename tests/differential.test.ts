import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import { mapValues } from "../conformance/record.js";
import { suiteDomains } from "../conformance/suite/load.js";
import { writeBinary } from "../conformance/wire/binary-form.js";
import { toolchain } from "../scripts/toolchain.js";
import { damaged, descriptions, malformed } from "./testing/descriptions.js";

const runs = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { seed: 11, numRuns: 400 };
const domains = suiteDomains();
const valid = descriptions(domains);
const toJson = (description) => Buffer.from(JSON.stringify(description));
const json = valid.map(toJson);
const records = descriptions(domains.filter(({ name }) => name === "payments")).map(toJson);
const binary = valid.map(writeBinary);
const mixed = fc.tuple(valid, malformed).map((parts) => Buffer.from(JSON.stringify(Object.assign({}, ...parts))));

const [reference, ...others] = languages;
const present = others.filter(({ name }) => toolchain(name, `comparing ${name} with TypeScript`));

const entries = new Map(domains.flatMap(({ entries }) => entries).map((it) => [`${it.domain}/${it.code}`, it]));

/** A testee may leave a record's undeclared keys out of its report. The relayed descriptions still show them. */
function declaredPart(type, value) {
  // A language's decimal type may have no negative zero. The relayed descriptions show that too.
  if (type?.kind === "decimal") return value.replace(/^-(?=[0.]+$)/, "");
  if (type?.kind === "list") return value.map((item) => declaredPart(type.item, item));
  if (type?.kind === "map") return mapValues(value, (item) => declaredPart(type.item, item));
  if (type?.kind !== "record") return value;
  const present = type.fields.filter(({ name }) => Object.hasOwn(value, name));
  return Object.fromEntries(present.map((field) => [field.name, declaredPart(field.type, value[field.name])]));
}

function comparable({ details = {}, causes = [], ...report }) {
  const typeOf = (key) => entries.get(report.class)?.details.find(({ name }) => name === key)?.type;
  const typed = mapValues(details, (value, key) => declaredPart(typeOf(key), value));
  return { ...report, details: typed, causes: causes.map(comparable) };
}

/** What a runtime makes of a payload: the restored error, and the descriptions that it relays to both audiences. */
async function outcome(testee, form, bytes) {
  const input = { form, payload: Buffer.from(bytes).toString("base64"), catalogs: domains.map(({ name }) => name) };
  const relay = async (to, audience) => {
    const { payload, failure } = await testee.ask({ op: "relay", input, output: { form: to, audience, stack: true } });
    return failure ?? JSON.parse(Buffer.from(payload, "base64").toString());
  };
  const [{ error, failure }, ...relayed] = await Promise.all([
    testee.ask({ op: "restore", input }),
    relay("json", "internal"),
    relay("json", "public"),
    relay("pip", "internal"),
  ]);
  expect(failure).toBeUndefined();
  return { error: comparable(error), relayed };
}

describe.runIf(present.length > 0)("the same payload gives the same result", () => {
  const testees = new Map();
  beforeAll(async () => {
    for (const language of [reference, ...present]) testees.set(language, await startLanguage(language, domains));
  }, 600_000);
  afterAll(() => Promise.all([...testees.values()].map((testee) => testee.stop())));

  describe.each(present)("in $name as in TypeScript", (language) => {
    it.each([
      ["valid JSON", "json", json],
      ["records, maps and decimals", "json", records],
      ["JSON with malformed members", "json", mixed],
      ["damaged JSON", "json", damaged(json)],
      ["valid binary", "binary", binary],
      ["damaged binary", "binary", damaged(binary)],
    ])("for %s", { timeout: 900_000 }, async (_, form, payloads) => {
      for (const bytes of fc.sample(payloads, runs)) {
        const [expected, actual] = await Promise.all(
          [reference, language].map((it) => outcome(testees.get(it), form, bytes)),
        );
        if (isDeepStrictEqual(actual, expected)) continue;
        expect(actual, `for the payload ${Buffer.from(bytes).toString("base64")}`).toEqual(expected);
      }
    });
  });
});
