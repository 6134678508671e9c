import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { brief, smallCatalog } from "../../catalog/testing/catalog.js";
import { type Files, listFiles, scratchFolder, writeFiles } from "../../catalog/testing/folder.js";
import { check, generate, lint } from "../generate.js";

const config = (...targets: string[]) => ({
  "errwire.yaml": `catalogs: ["*.errors.yaml"]\ntargets:\n${targets.map((target) => `  - { ${target} }\n`).join("")}`,
});
const go = (runtime: string, out = "gen") => `target: go, out: ${out}, runtime: { ${runtime} }`;
const COPY = "name: example.com/shop/rt, out: rt";

async function generated(files: Files) {
  const cwd = scratchFolder({ "a.errors.yaml": smallCatalog("a"), "go.mod": "module example.com/shop\n", ...files });
  const read = (path: string) => readFileSync(join(cwd, path), "utf8");
  const again = async (changed: Files) => {
    writeFiles(cwd, changed);
    expect((await generate({ cwd })).findings).toEqual([]);
  };
  await again({});
  const packages = () => [
    ...new Set(listFiles(join(cwd, "rt")).flatMap((path) => /^errwire\w+(?=[\\/])/.exec(path) ?? [])),
  ];
  return { cwd, read, again, packages };
}

test("a Go copy has the licence and no tests, and imports only itself and the standard library", async () => {
  const { cwd, read, packages } = await generated(config(go(COPY)));
  const files = listFiles(join(cwd, "rt"));
  expect(read("rt/LICENSE")).toContain(readFileSync("LICENSE", "utf8"));
  expect(packages()).toContain("errwirehttp");
  expect(files.filter((path) => /_test\.go$|testing|go\.mod/.test(path))).toEqual([]);
  const imported = files.flatMap(
    (path) => read(`rt/${path}`).match(/^(\t|import )(\w+ )?"(errwire|\w+\.).*"$/gm) ?? [],
  );
  expect(imported).not.toEqual([]);
  expect(imported.filter((line) => !line.includes('"example.com/shop/rt'))).toEqual([]);
  expect(read("gen/a/a.errors.go")).toContain('\terrwire "example.com/shop/rt"\n');
});

test("a part brings what it imports, and leaves when it is removed, without the user's files", async () => {
  const own = { "rt/errwirepb/own.go": "package errwirepb\n" };
  const { cwd, again, packages } = await generated({ ...config(go(`${COPY}, with: GRPC`)), ...own });
  expect(packages()).toEqual(expect.arrayContaining(["errwiregrpc", "errwirepb"]));
  writeFiles(cwd, config(go(COPY)));
  expect(new Set(brief((await check({ cwd })).findings))).toEqual(new Set(["leftover-file"]));
  await again({});
  expect(packages()).not.toContain("errwiregrpc");
  expect(listFiles(join(cwd, "rt/errwirepb"))).toEqual(["own.go"]);
});

test("--check finds an edited copy, and lets CRLF pass", async () => {
  const { cwd, read } = await generated(config(go(COPY)));
  writeFiles(cwd, { "rt/wrap.go": read("rt/wrap.go").replaceAll("\n", "\r\n") });
  expect((await check({ cwd })).findings).toEqual([]);
  writeFiles(cwd, { "rt/wrap.go": `${read("rt/wrap.go")}// Edited.\n` });
  expect((await check({ cwd })).findings).toMatchObject([{ rule: "stale-file" }]);
});

test("a file of the user's in the copy's place stops the run", async () => {
  const files = { "a.errors.yaml": smallCatalog("a"), "pyproject.toml": "[project]\n" };
  const cwd = scratchFolder({ ...files, ...config("target: python, out: gen, runtime: { name: own, out: . }") });
  expect(brief((await generate({ cwd })).findings)).toEqual(["foreign-file"]);
  expect(listFiles(cwd)).toEqual(["a.errors.yaml", "errwire.yaml", "pyproject.toml"]);
});

test("generated code does not take a copy in its folder for a leftover, nor the copy that code", async () => {
  const inner = await generated(config(go(COPY, ".")));
  await inner.again(config(go("name: example.com/shop/rt", ".")));
  expect(inner.read("rt/standard.errors.go")).toContain("package errwire");

  const outer = await generated(config(go(COPY, "rt/internal/gen")));
  await outer.again(config(go(COPY)));
  expect(outer.read("rt/internal/gen/a/a.errors.go")).toContain("package a");
});

test("targets with one folder for the copy share it, and a named catalog leaves it whole", async () => {
  const targets = [`${go(`${COPY}, with: [protobuf]`, "one")}, domains: a`, `${go(COPY, "two")}, domains: b`];
  const { cwd, packages } = await generated({ ...config(...targets), "b.errors.yaml": smallCatalog("b") });
  expect((await generate({ cwd, catalogs: ["b.errors.yaml"] })).summary).toMatch(/: 0 files written, \d\d+ up to date/);
  expect(packages()).toContain("errwirepb");
});

test("a name alone, or --out, changes what the code depends on and writes no copy", async () => {
  const python = "target: python, out: py, runtime: { name: shop-errwire }";
  const { cwd, read } = await generated(config(go("name: example.com/platform/errwire"), python));
  await generate({ cwd, targets: ["go"], out: "other" });
  expect(listFiles(cwd)).toHaveLength(6);
  expect(read("gen/a/a.errors.go")).toContain('\t"example.com/platform/errwire"\n');
  expect(read("other/a/a.errors.go")).toBe(read("gen/a/a.errors.go"));
  expect(read("py/a_errors.py")).toContain("from the distribution shop-errwire.");
});

test("a Python copy requires only what `with` names", async () => {
  const python = (more: string) => config(`target: python, out: gen, runtime: { name: own, out: rt${more} }`);
  const { read, again } = await generated(python(", with: [flask]"));
  expect(read("rt/pyproject.toml")).toMatch(/^name = "own"$.*^dependencies = \[\]$/ms);
  await again(python(", with: [grpc, protobuf]"));
  expect(read("rt/pyproject.toml")).toMatch(/^dependencies = \["protobuf[^"]*", "grpcio[^"]*", "googleapis[^"]*"\]$/m);
});

test("a Rust copy is a crate of the user's name, whose default features are those of `with`", async () => {
  const { read } = await generated(
    config("target: rust, out: gen, runtime: { name: own, out: rt, with: [tonic, axum] }"),
  );
  expect(read("rt/Cargo.toml")).toMatch(/^name = "own"$.*^name = "errwire"$.*^default = \["axum", "tonic"\]$/ms);
  expect(read("gen/a.rs")).toContain("from the crate own.");
});

test.each([
  [["target: ts, out: gen, runtime: { name: own }"], "3:29 no-runtime"],
  [[go("out: rt")], "3:29 missing-key"],
  [[go("name: errwire")], "3:46 invalid-name"],
  [[go("name: https://example.com/rt")], "3:46 invalid-name"],
  [[go("name: ./rt")], "3:46 invalid-name"],
  [[go(`name: 'a"b'`)], "3:46 invalid-name"],
  [["target: python, out: gen, runtime: { name: ErrWire }"], "3:50 invalid-name"],
  [["target: python, out: gen, runtime: { name: a/b }"], "3:50 invalid-name"],
  [["target: java, out: gen, runtime: { name: shop }"], "3:48 invalid-name"],
  [["target: java, out: gen, package: com.example.int"], "3:40 invalid-name"],
  [["target: go, out: gen, package: shop"], "3:29 no-package"],
  [["target: rust, out: gen, runtime: { name: a.b }"], "3:48 invalid-name"],
  [[go(`${COPY}, with: [grcp]`)], "3:83 unknown-part"],
  [[go("name: a.com/b, with: [grpc]")], "3:55 conflicting-keys"],
  [[go(COPY), go("name: a.com/b, out: rt", "two")], "4:46 runtime-clash"],
])("%s is reported as %s", (targets, finding) => {
  const cwd = scratchFolder({ "a.errors.yaml": smallCatalog("a"), ...config(...targets) });
  expect(brief(lint({ cwd }).findings)).toEqual([finding]);
});

test.each([
  ["go.mod", "// The shop.\r\nmodule example.com/store\r\n", "example.com/store/rt"],
  ["rt/go.mod", 'module "example.com/rt" // Shared.\n', "example.com/rt"],
])("a name that %s does not give the folder gets a warning with the right one", (path, text, name) => {
  const cwd = scratchFolder({ "a.errors.yaml": smallCatalog("a"), [path]: text, ...config(go(COPY)) });
  expect(lint({ cwd }).findings).toMatchObject([
    { severity: "warning", rule: "runtime-name", remedy: `write ${name}` },
  ]);
});
