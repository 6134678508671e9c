import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { listFiles, scratchFolder } from "../../catalog/testing/folder.js";
import { importFile } from "./import.js";
import { CONJURE, imported, PROTO, SHEET } from "./testing/imported.js";

const COMMAND = resolve("dist/cli/errwire.js");

function errwire(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8" });
}

test("without --out, the catalog goes to stdout and the report to stderr", async () => {
  const cwd = scratchFolder({ "shop errors.CSV": SHEET });
  const { status, stdout, stderr } = errwire(cwd, "import", "shop errors.CSV", "--format", "json");
  expect([status, stdout]).toEqual([0, (await imported("a.csv", SHEET)).text]);
  expect(JSON.parse(stderr).summary).toContain("Imported 2 codes into the domain shop.");
  expect(errwire(cwd, "import", "absent.csv")).toMatchObject({ status: 2, stdout: "" });
});

test("what each format gives passes lint and verify", () => {
  const files = { "a.csv": SHEET, "b.proto": PROTO, "c.yml": CONJURE };
  const cwd = scratchFolder(files);
  for (const file of Object.keys(files)) {
    const domain = file.charAt(0);
    const { stdout } = errwire(cwd, "import", file, "--domain", domain, "--out", `${domain}.errors.yaml`);
    expect(stdout).toContain(`wrote ${domain}.errors.yaml`);
  }
  expect(errwire(cwd, "generate").status).toBe(0);
  expect(errwire(cwd, "verify").stdout).toContain("6 of 6 codes verified");
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${SHEET}`, "utf16le")],
  ["Windows-1252", Buffer.from(SHEET, "latin1")],
])("a sheet in %s gives the same catalog", async (_, bytes) => {
  const { text } = await importFile({ file: "shop.csv", cwd: scratchFolder({ "shop.csv": bytes }) });
  expect(text).toBe((await imported("a.csv", SHEET)).text);
});

test("--out never overwrites, and a failed import writes nothing", async () => {
  const cwd = scratchFolder({ "a.csv": SHEET, "bad.csv": "x,y\n", "mine.yaml": "mine" });
  const rules = async (file: string, out: string) =>
    (await importFile({ file, out, cwd })).findings.map(({ rule }) => rule);
  expect(await rules("a.csv", "mine.yaml")).toEqual(["file-exists"]);
  expect(await rules("a.csv", "mine.yaml/new.yaml")).toEqual(["unwritable-file"]);
  expect(await rules("bad.csv", "new.yaml")).toEqual(["no-code-column"]);
  expect(listFiles(cwd)).toEqual(["a.csv", "bad.csv", "mine.yaml"]);
  expect(readFileSync(join(cwd, "mine.yaml"), "utf8")).toBe("mine");
});
