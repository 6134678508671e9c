import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import { suiteDomains } from "../conformance/suite/load.js";
import { writeBinary } from "../conformance/wire/binary-form.js";
import { toolchain } from "../scripts/toolchain.js";
import { damaged, descriptions, malformed } from "./testing/descriptions.js";

const runs = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { seed: 11, numRuns: 400 };
const domains = suiteDomains();
const valid = descriptions(domains);
const json = valid.map((description) => Buffer.from(JSON.stringify(description)));
const binary = valid.map(writeBinary);
const mixed = fc.tuple(valid, malformed).map((parts) => Buffer.from(JSON.stringify(Object.assign({}, ...parts))));

const [reference, ...others] = languages;
const present = others.filter(({ name }) => toolchain(name, `comparing ${name} with TypeScript`));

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
  return { error, relayed };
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
