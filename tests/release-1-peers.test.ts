// Services are upgraded one at a time, so release 1's real code stands between and behind those of today.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "../catalog/testing/catalog.js";
import { renderTypeScript } from "../codegen/targets/ts/target.js";
import { startLanguage } from "../conformance/languages/start.js";
import { ts } from "../conformance/languages/ts.js";
import { loadCases, suiteDomains } from "../conformance/suite/load.js";
import { runCases } from "../conformance/suite/run.js";
import { Testee } from "../conformance/testee.js";
import { SECRET, sampleOf } from "../conformance/verify/sample.js";
import { readBinary } from "../conformance/wire/binary-form.js";
import { toolchain } from "../scripts/toolchain.js";
import { FROZEN, release1Testees, release1TypeScript } from "./testing/release-1-testees.js";
import { emptyFolder } from "./testing/user-project.js";

const FORMS = ["json", "binary"] as const;
const payments = suiteDomains().find(({ name }) => name === "payments");
const grown = readFileSync(join(FROZEN, "ledger.errors.yaml"), "utf8")
  .replace("errors:\n", "types:\n  Fee: { fields: { amount: decimal, by: { type: string, sensitive: true } } }\n$&")
  .replace("    details:\n", "$&      fee: Fee?\n");
const [ledger] = compile(grown).domains;

const nodeOf = ({ domain, code, details }) => ({ kind: "declared", domain, code, details: sampleOf(details).tagged });
const output = (form, audience = "internal") => ({ form, audience, stack: true });

function descriptionOf(form, payload) {
  const bytes = Buffer.from(payload, "base64");
  return form === "json" ? JSON.parse(bytes.toString()) : readBinary(bytes);
}

let today: Testee;
beforeAll(async () => {
  today = await startLanguage(ts, [payments, ledger]);
});
afterAll(() => today.stop());

async function raise(errors, form) {
  const { payload } = await today.ask({ op: "raise", errors, output: output(form) });
  return { form, payload, catalogs: [] };
}

const languages = Object.keys(release1Testees).filter(
  (name) => name === "ts" || toolchain(name, `release 1 in ${name}`),
);

describe.each(languages)("release 1 in %s", (language) => {
  let old: Testee;
  beforeAll(async () => {
    const folder = emptyFolder();
    old = await Testee.start(await release1Testees[language](folder), {
      onStop: () => rmSync(folder, { recursive: true }),
    });
  }, 600_000);
  afterAll(() => old.stop());

  test.each(FORMS.flatMap((from) => FORMS.map((to) => [from, to])))(
    "relays every new error whole, from %s to %s",
    async (from, to) => {
      for (const entry of payments.entries) {
        const input = await raise([{ ...nodeOf(entry), causes: [1] }, nodeOf(entry)], from);
        const { payload } = await old.ask({ op: "relay", input, output: output(to) });
        expect(descriptionOf(to, payload)).toEqual(descriptionOf(from, input.payload));
      }
    },
  );

  test.each([...FORMS, "pip"])("keeps the mark in what came as %s, for a reader without the catalog", async (sent) => {
    const form = sent === "pip" ? "json" : sent;
    const entry = payments.entries.find(({ code }) => code === "CARDS_REFUSED");
    const input = { ...(await raise([nodeOf(entry)], sent)), form };
    const { payload } = await old.ask({ op: "relay", input, output: output(form) });
    const { texts } = await today.ask({ op: "log", errors: [{ kind: "restored", input: { ...input, payload } }] });
    expect(JSON.stringify(descriptionOf(form, payload))).toContain(SECRET);
    expect(String(texts)).toContain("[redacted]");
    expect(String(texts)).not.toContain(SECRET);
  });

  test("drops the mark for the public, and a reader with the catalog still masks", async () => {
    const input = await raise([nodeOf(payments.entries.find(({ code }) => code === "HOLDER_REFUSED"))], "json");
    const { payload } = await old.ask({ op: "relay", input, output: output("json", "public") });
    const restored = { kind: "restored", input: { form: "json", payload, catalogs: ["payments"] } };
    const { texts } = await today.ask({ op: "log", errors: [restored] });
    expect(descriptionOf("json", payload)).not.toHaveProperty("sensitive");
    expect(String(texts)).toContain("[redacted]");
    expect(String(texts)).not.toContain(SECRET);
  });

  test.each(FORMS)("restores an error that has gained an optional record, from %s", async (form) => {
    const node = nodeOf(ledger.entries.find(({ code }) => code === "BOOKING_REFUSED"));
    const input = { ...(await raise([node], form)), catalogs: ["ledger"] };
    const { fee, ...known } = node.details;
    const { error } = await old.ask({ op: "restore", input });
    const { payload } = await old.ask({ op: "relay", input, output: output(form) });
    expect(error).toMatchObject({ class: "ledger/BOOKING_REFUSED", details: known });
    expect(descriptionOf(form, payload)).toMatchObject({ details: { fee }, sensitive: ["fee.by"] });
  });

  test("has a testee that is asked nothing of what it does not know", async () => {
    const files = ["decimals/", "records/", "hints/", "sensitive/", "masking/", "vendors/", "rpc-status/", "answers/"];
    const cases = files.flatMap((file) => loadCases(file));
    const { findings, skipped } = await runCases(old, cases);
    expect([findings, skipped]).toEqual([[], cases.flatMap(({ checks }) => checks).length]);
  });
});

test("a testee that passed release 1's suite passes today's", async ({ onTestFinished }) => {
  const folder = emptyFolder();
  const domains = suiteDomains().filter(({ name }) => ["suite", "other", "german"].includes(name));
  const generated = domains.map((domain) => {
    const path = join(folder, `${domain.name}.ts`);
    writeFileSync(path, renderTypeScript(domain));
    return path;
  });
  const old = await Testee.start(release1TypeScript(folder, generated), {
    onStop: () => rmSync(folder, { recursive: true }),
  });
  onTestFinished(() => old.stop());
  const { findings, passed } = await runCases(old, loadCases());
  expect(findings.map(({ message }) => message)).toEqual([]);
  expect(passed.length).toBeGreaterThanOrEqual(452);
});
