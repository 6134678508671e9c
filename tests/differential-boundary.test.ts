import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import { suiteDomains } from "../conformance/suite/load.js";
import { readAnswer } from "../conformance/wire/response.js";
import { FORMATS } from "../runtimes/ts/formats/write.js";
import { toolchain } from "../scripts/toolchain.js";
import { descriptions } from "./testing/descriptions.js";
import { damagedResponses, damagedStatuses, mutatedResponses } from "./testing/responses.js";

const runs = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { seed: 14, numRuns: 1000 };
const domains = suiteDomains();
const catalogs = ["suite", "other", "imported"];
const [reference, ...others] = languages;
const present = [reference, ...others.filter(({ name }) => toolchain(name, `comparing ${name} with TypeScript`))];

const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const reading = ({ body, ...head }) => ({ op: "response", input: { ...head, payload: base64(body), catalogs } });

function answering([description, format, audience]) {
  const input = { form: "json", payload: base64(JSON.stringify(description)), catalogs: [] };
  const request = { method: "GET", path: "/", headers: [["X-Request-Id", "r-1"]] };
  const options = { audience, format, forward: description.domain ? [description.domain.toWellFormed()] : [] };
  return { op: "answer", errors: [{ kind: "restored", input }], request, options };
}

/** An error that came without a stack has the caller's, which is each language's own. */
function comparable({ id, error, ...answer }) {
  if (!error) return answer.payload ? readAnswer(answer) : answer;
  const { stack_trace, ...members } = error;
  return members;
}

describe.runIf(present.length > 1)("every language gives the same", { timeout: 1_800_000 }, () => {
  const testees = [];
  beforeAll(async () => {
    for (const language of present) testees.push(await startLanguage(language, domains));
  }, 600_000);
  afterAll(() => Promise.all(testees.map((testee) => testee.stop())));

  async function expectAlike(request) {
    const results = await Promise.all(testees.map(async (testee) => comparable(await testee.ask(request))));
    expect(results[0].failure).toBeUndefined();
    for (const [at, result] of results.entries()) {
      if (isDeepStrictEqual(result, results[0])) continue;
      expect(result, `in ${present[at].name}, for ${JSON.stringify(request)}`).toEqual(results[0]);
    }
  }

  const formats = fc.constantFrom(...FORMATS);
  it.each([
    ["error for a mutated response", mutatedResponses.map(reading)],
    ["error for a damaged body", damagedResponses.map(reading)],
    [
      "error for a damaged Status",
      damagedStatuses.map((it) => ({ op: "status", input: { payload: base64(it), catalogs } })),
    ],
    [
      "answer in each format",
      fc.tuple(descriptions(domains), formats, fc.constantFrom("public", "internal")).map(answering),
    ],
  ])("%s", async (_, requests) => {
    const all = fc.sample(requests, runs);
    while (all.length > 0) await Promise.all(all.splice(0, 100).map(expectAlike));
  });

  it("text in the format oauth2 for every character", async () => {
    const message = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code).toWellFormed()).join("|");
    await expectAlike(answering([{ category: "BadRequest", retryable: false, message }, "oauth2", "internal"]));
  });
});
