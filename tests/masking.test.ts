// Plants a marker in the sensitive fields of random catalogs, and looks for it in all that each runtime prints.
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "../catalog/testing/catalog.js";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import type { Testee } from "../conformance/testee.js";
import { SECRET, sampleOf } from "../conformance/verify/sample.js";
import { toolchain } from "../scripts/toolchain.js";

const runs = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { seed: 12, numRuns: 150 };

/** The lists, maps and records above the sensitive field, and those inside it, each from the inside out. */
const layers = fc.array(fc.constantFrom("list", "map", "record"), { maxLength: 4 });
const shapes = fc.sample(fc.tuple(layers, layers), { seed: 12, numRuns: 30 });

function catalogOf() {
  const types = {};
  const record = (fields) => {
    const name = `Part${Object.keys(types).length}`;
    types[name] = { fields: { ...fields, open: "integer" } };
    return name;
  };
  const around = (type, layer) => (layer === "record" ? record({ inner: type }) : `${layer}<${type}>`);
  const errors = shapes.map(([above, inside], at) => {
    const secret = { type: inside.reduce(around, "string"), sensitive: true };
    const value = above.length > 0 ? above.reduce(around, record({ secret })) : secret;
    return [`CODE_${at}`, { category: "Conflict", message: "Refused.", details: { value, open: "string" } }];
  });
  return JSON.stringify({ domain: "planted", types, errors: Object.fromEntries(errors) });
}

const { domains } = compile(catalogOf());

/** The errors above the one with the marker, outermost first. Each has the next as its cause. */
const wrappers = fc.array(
  fc.constantFrom(
    { kind: "category", category: "Internal" },
    { kind: "foreign", message: "failed" },
    { kind: "group", message: "some failed" },
    { kind: "wrap", operation: "charge" },
  ),
  { maxLength: 4 },
);

const present = languages.filter(({ name }) => name === "ts" || toolchain(name, `masking in ${name}`));

describe.each(present)("in $name", (language) => {
  let testee: Testee;
  beforeAll(async () => {
    testee = await startLanguage(language, domains);
  }, 600_000);
  afterAll(() => testee.stop());

  async function expectMasked(errors) {
    const { texts, failure } = await testee.ask({ op: "log", errors });
    expect(failure).toBeUndefined();
    expect(String(texts)).not.toContain(SECRET);
    expect(String(texts)).toContain("[redacted]");
  }

  test("a sensitive value reaches the caller and no log, at any depth and in any cause", { timeout: 600_000 }, () => {
    const entries = fc.constantFrom(...domains[0].entries);
    const forms = fc.constantFrom("json", "binary");
    const property = fc.asyncProperty(entries, wrappers, wrappers, forms, async (entry, here, there, form) => {
      const { tagged: details } = sampleOf(entry.details);
      const declared = { kind: "declared", domain: entry.domain, code: entry.code, details };
      const under = (above, last) => [...above.map((node, at) => ({ ...node, causes: [at + 1] })), last];
      const send = async (errors, audience) =>
        (await testee.ask({ op: "raise", errors, output: { form, audience, stack: true } })).payload;
      await expectMasked(under(here, declared));

      const answer = await send([declared], "public");
      for (const catalogs of [[], ["planted"]]) {
        const { error } = await testee.ask({ op: "restore", input: { form, payload: answer, catalogs } });
        expect(error.details).toEqual(details);
        for (const payload of [answer, await send(under(here, declared), "internal")]) {
          await expectMasked(under(there, { kind: "restored", input: { form, payload, catalogs } }));
        }
      }
    });
    return fc.assert(property, runs);
  });
});
