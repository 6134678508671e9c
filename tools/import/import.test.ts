import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { listFiles, scratchFolder } from "../../catalog/testing/folder.js";
import { importFile } from "./import.js";
import { CONJURE, imported, JSON_LIST, PAGE, PROPERTIES, PROTO, SHEET, YAML_MAP } from "./testing/imported.js";
import { ROWS, workbook } from "./testing/workbook.js";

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
  const files = {
    "a.csv": SHEET,
    "b.proto": PROTO,
    "c.yml": CONJURE,
    "d.md": PAGE,
    "e.json": JSON_LIST,
    "f.yaml": YAML_MAP,
    "g.properties": PROPERTIES,
    "h.xlsx": workbook({ Errors: ROWS }),
  };
  const cwd = scratchFolder(files);
  for (const file of Object.keys(files)) {
    const domain = file.charAt(0);
    const { stdout } = errwire(cwd, "import", file, "--domain", domain, "--out", `${domain}.errors.yaml`);
    expect(stdout).toContain(`wrote ${domain}.errors.yaml`);
  }
  expect(errwire(cwd, "generate").status).toBe(0);
  expect(errwire(cwd, "verify").stdout).toContain("16 of 16 codes verified");
});

const SAVED: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16 with CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

test.each(
  Object.entries({ csv: SHEET, md: PAGE, json: JSON_LIST, yaml: YAML_MAP, properties: PROPERTIES }).flatMap(
    ([extension, sample]) =>
      Object.entries(SAVED).map(([how, save]) => [`shop.${extension}`, how, save(sample)] as const),
  ),
)("%s in %s gives the same catalog", async (file, _, bytes) => {
  const { text } = await importFile({ file, cwd: scratchFolder({ [file]: bytes }) });
  expect(text).toBe((await imported("a.csv", SHEET)).text);
});

test("the flags for encodings, columns and tables reach the readers", () => {
  const cwd = scratchFolder({ "a.csv": Buffer.from("E1;\xcd\xe5\xf2", "latin1"), "a.md": PAGE });
  const columns = ["--column", "code=1", "--column", "message=2"];
  expect(errwire(cwd, "import", "a.csv", "--encoding", "cp1251", ...columns).stdout).toContain("message: Нет");
  expect(errwire(cwd, "import", "a.md", "--table", "limits").stderr).toContain("Imported 1 code ");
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
