import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { docExamples, PAGES } from "./testing/doc-examples.js";
import { ROOT, run, tool } from "./testing/user-project.js";

describe("the manual's TypeScript", () => {
  // Where the frameworks and their companions resolve.
  const cache = join(ROOT, "tests/twins/ts/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "docs-"));
  const fileOf = ({ place }) => `${place.replace(/\W+/g, "-")}.ts`;
  const runnable = docExamples("ts run");
  const all = [...runnable, ...docExamples("ts check")];

  beforeAll(async () => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/errwire"), "junction");
    for (const command of ["init", "generate"]) await run(folder, "node", join(ROOT, "dist/cli/errwire.js"), command);
    for (const example of all) writeFileSync(join(folder, fileOf(example)), example.code);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it("is all marked to be run or compiled", () => {
    // tests/openapi-client compiles those marked "openapi", beside the client that they need, and
    // tests/production-guide.test.ts runs those marked "guide".
    expect(docExamples("ts(?! (?:run|check|openapi|guide)$)[^\\n]*").map(({ place }) => place)).toEqual([]);
  });

  it("compiles", async () => {
    const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";
    expect(await run(folder, tool("tsc"), ...flags.split(" "), ...all.map(fileOf))).toBe("");
  });

  it.each(runnable)("prints what it says at $place", async (example) => {
    expect(await run(folder, tool("tsx"), fileOf(example))).toBe(example.output);
  });
});

it.each(PAGES)("the links of %s lead somewhere", (page) => {
  const prose = (file) => readFileSync(join(ROOT, file), "utf8").replace(/^```.*?^```/gms, "");
  const anchorsOf = (file) =>
    [...prose(file).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [...prose(page).matchAll(/(?<!`[^`\s]*)\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
