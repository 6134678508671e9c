// Runs the adapters' tests again in a copy of the runtime that finds other versions of the frameworks first.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { ROOT, run, tool } from "../../testing/user-project.js";

const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const COPIED = ["dist/esm", "runtimes/ts", "tests/twins/differences.json"].concat(
  ["services", "testing"].map((name) => `tests/twins/ts/${name}`),
  ["http", "rpc", "nest", "graphql", "trpc", "axios"].map((name) => `tests/twins/ts/${name}.test.ts`),
);

it("the lowest versions are those that the package declares", () => {
  const declared = Object.entries(manifest(ROOT).peerDependencies).flatMap(([name, range]) =>
    range.match(/\d[\d.]+/g).map((version) => `${name}@${version}`),
  );
  const tested = Object.entries(manifest(join(import.meta.dirname, "lowest")).dependencies).map(([name, version]) =>
    version.startsWith("npm:") ? version.slice("npm:".length) : `${name}@${version}`,
  );
  expect(tested).toEqual(expect.arrayContaining(declared));
});

it.each([
  ["lowest", ["runtimes/ts/adapters", "tests/twins"]],
  [
    "highest",
    ["adapters/connect", "adapters/scenarios", "rpc.test", "-t", "^(?!Express|Fastify|Hono|Fetch|node|grpc)"],
  ],
])("the adapters pass their tests with the %s versions", { timeout: 900_000 }, async (name, filter) => {
  mkdirSync(join(import.meta.dirname, name, ".cache"), { recursive: true });
  const copy = mkdtempSync(join(import.meta.dirname, name, ".cache/run-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of COPIED) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  rmSync(join(copy, "runtimes/ts/tsconfig.json"));
  const test = { testTimeout: 120_000, hookTimeout: 180_000, maxWorkers: 1 };
  writeFileSync(join(copy, "vitest.config.mjs"), `export default ${JSON.stringify({ test })};`);
  expect(await run(copy, tool("vitest"), "run", "--root", copy, ...filter)).toMatch(/Tests +\d\d+ passed/);
});
