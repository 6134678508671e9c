import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { brief, smallCatalog } from "../catalog/testing/catalog.js";
import { scratchFolder } from "../catalog/testing/folder.js";
import { UsageError } from "../catalog/usage-error.js";
import { loadProject, type ProjectOptions } from "./project.js";

const CONFIG = `catalogs: ["**/*.errors.yaml", "!old"]
targets:
  - { target: ts, out: front/gen, domains: [orders, stock] }
  - { target: TS, out: back\\gen, domains: stock }
`;

const FILES = {
  "errwire.yaml": CONFIG,
  "front/orders.errors.yaml": smallCatalog("orders"),
  "back/stock.errors.yaml": smallCatalog("stock"),
  "old/stock.errors.yaml": smallCatalog("stock"),
  "node_modules/x/x.errors.yaml": "not a catalog",
};

function plan(root: string, options: Partial<ProjectOptions> = {}): string[] {
  const { outputs, findings } = loadProject({ cwd: root, ...options });
  expect(findings).toEqual([]);
  return outputs.map(
    ({ folder, domains, complete }) =>
      `${relative(root, folder)}: ${domains.map(({ name }) => name)}${complete ? "" : " (partial)"}`,
  );
}

test("gives each folder of the nearest config its domains", () => {
  const root = scratchFolder(FILES);
  expect(plan(root, { cwd: join(root, "back") })).toEqual(["front/gen: orders,stock", "back/gen: stock"]);
});

test("a named catalog chooses the folders that hold its domain, and they stay whole", () => {
  expect(plan(scratchFolder(FILES), { catalogs: ["front/orders.errors.yaml"] })).toEqual(["front/gen: orders,stock"]);
});

test("a catalog that the config does not list, or --out, never makes a folder complete", () => {
  const root = scratchFolder(FILES);
  expect(plan(root, { catalogs: ["old"] })).toEqual(["front/gen: stock (partial)", "back/gen: stock (partial)"]);
  expect(plan(root, { out: "all" })).toEqual(["all: orders,stock (partial)"]);
});

test("without a config, the catalogs of the folder go to gen as TypeScript", () => {
  expect(plan(scratchFolder({ "a.errors.yml": smallCatalog("a") }))).toEqual(["gen: a (partial)"]);
});

test("a path that looks like a glob is taken as typed", () => {
  expect(plan(scratchFolder({ "[id]/a.yaml": smallCatalog("a") }), { catalogs: ["[id]/a.yaml"] })).toHaveLength(1);
});

test.each([
  ["target: ts", "target: tsx", "3:15 unknown-target"],
  ["[orders,", "[order,", "3:45 unknown-domain"],
  ['"!old"', '"!old", gone/*.yaml', "1:40 no-catalog"],
  ["targets", "tagets", "2:1 unknown-key"],
])("reports %s written as %s, and plans nothing", (right, wrong, finding) => {
  const project = loadProject({ cwd: scratchFolder({ ...FILES, "errwire.yaml": CONFIG.replace(right, wrong) }) });
  expect(brief(project.findings)).toEqual([finding]);
  expect(project.outputs).toEqual([]);
});

test.each([{ catalogs: ["nowhere.yaml"] }, { targets: ["cobol"] }, { config: "nowhere.yaml" }, { out: "" }])(
  "%j is wrong usage",
  (options) => {
    expect(() => loadProject({ cwd: scratchFolder(FILES), ...options })).toThrow(UsageError);
  },
);
