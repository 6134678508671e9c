import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Finding } from "../finding.js";
import { damaged, FUZZ } from "../testing/fuzz.js";
import { Document } from "./document.js";
import type { Node } from "./node.js";
import { quickYaml } from "./quick-yaml.js";
import { parseYaml } from "./yaml.js";

const SAMPLES = [
  "---\n# top\na:\n  b: text {x} # note\n  'c': \"q\\n\"\n\n  d.e:f: 'it''s'\ng: 1\n",
  "a: |\n  one\n\n   two\nb: >-\n  three\n  four\n\n  five\n# c\nc:\n  d: |-\n    x\n  e: y",
  "a:\n- x\n- k: v\n  l: [1, 'b']\nb:\n  - { c: d?, e: [f g] }\n  - \"z\"\n",
  '{\n\t"a": {"b": [1, true, null], "c": "\\u00e9"},\n  "d": []\n}\n',
];

/** Where a block ends is never shown. */
function shape(node: Node | undefined, text: string): string | undefined {
  return JSON.stringify(node, (_, value) => {
    const block = value?.kind && (value.kind === "scalar" ? /[|>]/ : /[^[{]/).test(text.charAt(value.start));
    return block ? { ...value, end: undefined } : value;
  });
}

function expectSameAsLibrary(text: string): void {
  const findings: Finding[] = [];
  const general = parseYaml(new Document({ file: "a.yaml", text }, findings));
  expect(findings).toEqual([]);
  expect(shape(quickYaml(text), text)).toBe(shape(general, text));
}

test.each([...SAMPLES, readFileSync("codegen/testing/awkward.errors.yaml", "utf8")])(
  "reads usual text %# as the library does",
  expectSameAsLibrary,
);

test("reads damaged text as the library does, or leaves it to the library", () => {
  let read = 0;
  fc.assert(
    fc.property(damaged(SAMPLES), (text) => {
      if (quickYaml(text) === undefined) return;
      read++;
      expectSameAsLibrary(text);
    }),
    FUZZ,
  );
  expect(read).toBeGreaterThan(FUZZ.numRuns / 10);
});
