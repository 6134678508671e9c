// Holds `breaking` to its word: the code of each version really runs against the other version's errors.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { Entry } from "../catalog/model.js";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import type { Testee } from "../conformance/testee.js";
import { sampleOf } from "../conformance/verify/sample.js";
import { toolchain } from "../scripts/toolchain.js";
import { compare } from "../tools/breaking/compare.js";
import { domainsOf, edit, ORDERS } from "../tools/breaking/testing/versions.js";

const adding = (line: string) => edit("NotFound", `NotFound\n    ${line}`);

const SAFE = Object.entries({
  "a new error": `${ORDERS}  ORDER_LOCKED:\n    category: Conflict\n    message: Locked.\n`,
  "a new optional detail": edit("int64?", "int64?\n      since: timestamp?"),
  "new optional context": edit("shard: integer", "shard: integer\n      host: string?"),
  "a new enum value": edit("purged, expired", "purged, expired, merged"),
  "a new alias": edit("ORDER_LOST", "ORDER_LOST, ORDER_MISSING"),
  "another order of details": edit(/( +orderId.*\n)( +total.*\n)/, "$2$1"),
  "other wording": edit("The order is gone.", '"Order {orderId} is gone."'),
  "a new translation": edit("de: Weg.", "de: Weg., fr: Disparue."),
  "a removed translation": edit(", de: Weg.", ""),
  "a description": adding("description: It was purged."),
  "a hint": adding("hint: Order again."),
  "a deprecation": adding("deprecated: Use another."),
  "a severity": adding("severity: info"),
  "a retry delay": adding("retry_after_ms: 500"),
  "a documentation address": edit("errors:", "docs_url: https://example.com/errors\nerrors:"),
});
const BREAKING = edit("int64?", "int64?\n      shop: string");

// Each change has a domain of its own, so that one testee holds every old version, and one every new.
const versions = (texts: string[]) => domainsOf(...texts.map((text, at) => edit("orders", `d${at}`, text)));
const changed = [...SAFE.map(([, text]) => text), BREAKING];
const domains = { old: versions(changed.map(() => ORDERS)), new: versions(changed) };
const version = (side: keyof typeof domains, at: number) => domains[side].filter(({ name }) => name === `d${at}`);

/** With every field, and the last value of each enum, which is where a new one stands. */
function fullOf({ domain, code, details, context }: Entry) {
  const last = details.flatMap(({ name, type }) => (type.kind === "enum" ? [[name, type.values.at(-1)]] : []));
  const values: Record<string, unknown> = { ...sampleOf(details).tagged, ...Object.fromEntries(last) };
  return { kind: "declared", domain, code, details: values, context: sampleOf(context).tagged } as const;
}

for (const language of languages) {
  const { name } = language;
  const present = name === "ts" || Boolean(toolchain(name, `safe changes in ${name}`));

  describe.runIf(present)(name, () => {
    const testees = new Map<string, Testee>();
    beforeAll(async () => {
      for (const [side, each] of Object.entries(domains)) testees.set(side, await startLanguage(language, each));
    });
    afterAll(() => Promise.all([...testees.values()].map((testee) => testee.stop())));

    async function send(entry: Entry, from: string, to: string, form: "json" | "binary") {
      const output = { form, audience: "internal", stack: false } as const;
      const sent = await testees.get(from)?.ask({ op: "raise", errors: [fullOf(entry)], output });
      const input = { form, payload: String(sent?.payload), catalogs: [entry.domain] };
      return (await testees.get(to)?.ask({ op: "restore", input }))?.error;
    }

    test.each(SAFE.map(([change], at) => [change, at] as const))(
      "after %s, each side restores the other's errors",
      async (_, at) => {
        expect(compare(version("old", at), version("new", at))).toEqual([]);
        for (const [from, to] of [
          ["old", "new"],
          ["new", "old"],
        ] as const) {
          for (const entry of version(from, at).flatMap(({ entries }) => entries)) {
            const { domain, code, category, status } = entry;
            const known = version(to, at)[0]?.entries.find((other) => other.code === code);
            // An error that the reader does not know yet is its category's, with everything kept.
            const shared = Object.entries(fullOf(entry).details).filter(([field]) =>
              known?.details.some((other) => other.name === field),
            );
            const details = shared.length > 0 ? { details: Object.fromEntries(shared) } : {};
            const expected = { class: known ? `${domain}/${code}` : category, domain, code, status, ...details };
            for (const form of ["json", "binary"] as const)
              expect(await send(entry, from, to, form)).toMatchObject(expected);
          }
        }
      },
    );

    test("after a change that is called breaking, the class is really lost", async () => {
      const [before, after] = [version("old", SAFE.length), version("new", SAFE.length)];
      expect(compare(before, after)).toMatchObject([{ rule: "required-detail-added" }]);
      const [entry] = before.flatMap(({ entries }) => entries);
      expect(entry && (await send(entry, "old", "new", "json"))).toMatchObject({ class: "NotFound" });
    });
  });
}
