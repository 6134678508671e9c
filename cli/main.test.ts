import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, watch } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { smallCatalog } from "../catalog/testing/catalog.js";
import { listFiles, scratchFolder, writeFiles } from "../catalog/testing/folder.js";

const COMMAND = resolve("dist/cli/errwire.js");

function errwire(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8" });
}

function start(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

test("init, lint, generate and --check work in an empty folder", () => {
  const folder = scratchFolder();
  expect(errwire(folder, "init").status).toBe(0);
  expect(errwire(folder, "lint")).toMatchObject({ status: 0, stdout: "Checked 2 codes in 1 domain.\n" });
  expect(errwire(folder, "generate", "--check").status).toBe(1);
  expect(errwire(folder, "generate").stdout).toContain("wrote gen/orders.errors.ts");
  expect(errwire(folder, "generate", "--check").status).toBe(0);
});

test("init adopts a catalog that is there, and overwrites nothing", () => {
  const folder = scratchFolder({ "mine.errors.yaml": smallCatalog("mine") });
  errwire(folder, "init");
  writeFiles(folder, { "errwire.yaml": "edited" });
  expect(errwire(folder, "init").stdout).toContain("nothing was written");
  expect(listFiles(folder)).toEqual(["errwire.yaml", "mine.errors.yaml"]);
  expect(readFileSync(join(folder, "errwire.yaml"), "utf8")).toBe("edited");
});

test("one bad catalog keeps every file from being written", () => {
  const folder = scratchFolder({ "a.errors.yaml": smallCatalog("a"), "b.errors.yaml": "domain: [" });
  const { status, stdout, stderr } = errwire(folder, "generate", "--format", "json");
  expect([status, stderr, JSON.parse(stdout).findings[0].rule]).toEqual([1, "", "syntax"]);
  expect(existsSync(join(folder, "gen"))).toBe(false);
});

test("generating a subset keeps the other domains' files, and --check reports them", () => {
  const folder = scratchFolder({ "a.yaml": smallCatalog("a"), "b.yaml": smallCatalog("b") });
  errwire(folder, "generate", "a.yaml", "b.yaml");
  expect(errwire(folder, "generate", "a.yaml")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("warning leftover-file"),
  });
  expect(listFiles(join(folder, "gen"))).toEqual(["a.errors.ts", "b.errors.ts"]);
  expect(errwire(folder, "generate", "a.yaml", "--check").status).toBe(1);
});

test.each(["", "genrate", "generate", "generate none.yaml", "generate --check --watch", "lint --format xml"])(
  "'errwire %s' in an empty folder is wrong usage",
  (line) => {
    const { status, stdout, stderr } = errwire(scratchFolder(), ...line.split(" ").filter(Boolean));
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^(error: |Usage: )/);
    expect(stderr).not.toMatch(/\n\s+at /);
  },
);

test.each([
  ["generate --target ts go", "as in --target ts,go"],
  ["generate errwire.yaml", "name it with --config"],
])("'errwire %s' says what was meant", (line, remedy) => {
  const folder = scratchFolder();
  errwire(folder, "init");
  expect(errwire(folder, ...line.split(" "))).toMatchObject({ status: 2, stderr: expect.stringContaining(remedy) });
});

test("the help of generate and the starter config name every target", () => {
  const folder = scratchFolder();
  errwire(folder, "init");
  const known =
    errwire(folder, "generate", "--target", "none").stderr.trim().split("use one of: ")[1]?.split(", ") ?? [];
  expect(known).toContain("openapi");
  for (const text of [
    errwire(folder, "generate", "--help").stdout,
    readFileSync(join(folder, "errwire.yaml"), "utf8"),
  ]) {
    expect(text.split(/\W+/)).toEqual(expect.arrayContaining(known));
  }
});

test("--watch follows new, broken and removed catalogs", async () => {
  const config = 'catalogs: "**/*.errors.yaml"\ntargets: [{ target: ts, out: gen }]';
  const folder = scratchFolder({ "errwire.yaml": config, "a.errors.yaml": smallCatalog("a") });
  let output = "";
  start(folder, "generate", "--watch").stdout.on("data", (data) => {
    output += data;
  });
  const sees = (text: string) => expect.poll(() => output, { timeout: 60_000 }).toContain(text);
  await sees("wrote gen/a.errors.ts");
  writeFiles(folder, { "new/b.errors.yaml": "domain: [" });
  await sees("error syntax");
  writeFiles(folder, { "new/b.errors.yaml": smallCatalog("b") });
  await sees("wrote gen/b.errors.ts");
  rmSync(join(folder, "a.errors.yaml"));
  await sees("removed gen/a.errors.ts");
});

test("killed as it starts to write, generate leaves every file whole, and the next run cleans up", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `d${index}`);
  const catalogs = (code: string) =>
    Object.fromEntries(names.map((name) => [`${name}.errors.yaml`, smallCatalog(name, code)]));
  const folder = scratchFolder(catalogs("OLD"));
  const gen = join(folder, "gen");
  errwire(folder, "generate");
  writeFiles(folder, catalogs("NEW"));
  const child = start(folder, "generate");
  const watcher = watch(gen, () => child.kill("SIGKILL"));
  await once(child, "exit");
  watcher.close();
  for (const name of names)
    expect(readFileSync(join(gen, `${name}.errors.ts`), "utf8")).toMatch(/messages: \{\},\n\};\n$/);
  expect(errwire(folder, "generate").status).toBe(0);
  expect(listFiles(gen)).toHaveLength(names.length);
});
