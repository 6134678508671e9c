import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readConfig } from "../../codegen/project/config.js";
import { brief, compile, PAYMENTS, smallCatalog } from "../testing/catalog.js";
import { scratchFolder } from "../testing/folder.js";

const CONFIG = `catalogs: [a.errors.yaml, b.errors.yaml]
targets:
  - target: ts
    out: gen
  - { target: go, out: gen/go }
`;

test.each(["\u00a0", "\u202f", "\u3000"])("%j in place of any space of a config is named, at its place", (space) => {
  const folder = scratchFolder({ "a.errors.yaml": "", "b.errors.yaml": "" });
  for (const { index } of CONFIG.matchAll(/ /g)) {
    const findings = [];
    writeFileSync(join(folder, "errwire.yaml"), CONFIG.slice(0, index) + space + CONFIG.slice(index + 1));
    readConfig(join(folder, "errwire.yaml"), folder, findings);
    const lines = CONFIG.slice(0, index).split("\n");
    expect(findings[0], `${index}`).toMatchObject({
      message: expect.stringContaining(`space (U+${space.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()})`),
      place: { line: lines.length, column: lines.at(-1).length + 1 },
    });
  }
});

test("a catalog that is indented with no-break spaces gets findings on nothing else", () => {
  const text = PAYMENTS.replace("Charges and", "Total:\u00a05 and").replace(/^ +/gm, (indent) =>
    "\u00a0".repeat(indent.length),
  );
  const { findings } = compile(text);
  expect(brief(findings)[0]).toBe("4:1 syntax");
  expect(findings.filter(({ message }) => !message.includes("no-break"))).toEqual([]);
});

test("one that ends a value is a warning, and those in texts and comments are nothing", () => {
  const withMessage = (message) => compile(smallCatalog("shop").replace("It is gone.", message)).findings;
  expect(brief(withMessage("Gone.\u00a0"))).toEqual(["5:19 odd-space"]);
  for (const message of [
    "Total:\u00a05\u00a0€",
    '"Erreur\u00a0: \u00a0x\u00a0"',
    "a,\u00a0b #\u00a0c",
    "|\n      \u00a0a",
  ]) {
    expect(withMessage(message)).toEqual([]);
  }
});

test("a finding spells out a space that cannot be seen", () => {
  expect(compile(smallCatalog("sh\u200bop")).findings[0].message).toContain('"sh\\u200bop"');
});
