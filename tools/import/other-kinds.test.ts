import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { imported, JSON_LIST, SHEET } from "./testing/imported.js";
import { ROWS, workbook } from "./testing/workbook.js";

const JAVA = 'package shop;\n\npublic enum ErrorCode {\n  GONE(404, "Gone"),\n  LATE(504, "Late");\n}\n';
const OPENAPI = "openapi: 3.1.0\ninfo: { title: Shop, version: 1 }\npaths: {}\n";
const zip = (name: string) => Buffer.from(zipSync({ [name]: strToU8("a") }));

test.each([
  ["ErrorCode.java", JAVA, /is Java source code; have it print its codes/],
  ["errors.html", "<table>", /is an HTML page; .* spreadsheet/],
  ["errors.ods", "", /is a workbook .*; save it as .xlsx or CSV/],
  ["errors.xlsx", Buffer.from("d0cf11e0a1b11ae1", "hex"), /with a password; save/],
  ["errors.xlsx", zip("word/document.xml"), /is a text document; paste/],
  ["errors.csv", zip("a.csv"), /is an archive; unpack/],
  ["errors.csv", "%PDF-1.7", /is a PDF document; paste/],
  ["errors.csv", workbook({ A: ROWS }), /is a workbook; give --from xlsx/],
])("%s is named for what it is, by its name or its first bytes (%#)", async (file, content, message) => {
  await expect(imported(file, content)).rejects.toThrow(message);
});

test.each([
  ["api.yaml", OPENAPI, undefined, "an OpenAPI description"],
  ["api.yaml", OPENAPI, "conjure", "an OpenAPI description"],
  ["api.json", '{"swagger": "2.0", "paths": {}}', undefined, "an OpenAPI description"],
  ["package.json", '{"name": "a", "version": "1", "scripts": {"test": "a"}}', undefined, "a package's manifest"],
  ["a.yaml", "domain: a\nerrors: { A: { category: NotFound, message: a } }", undefined, "a catalog already"],
  ["a.txt", JAVA, undefined, "Java source code"],
  ["a.txt", JSON_LIST, undefined, "JSON"],
  ["a.json", '{"code":"A"}\n{"code":"B"}\n', undefined, "JSON Lines"],
  ["a.csv", "<!DOCTYPE html>\n<title>Sign in</title>", undefined, "an HTML page"],
])("%s is named for what it is, by its content (%#)", async (file, text, from, kind) => {
  expect((await imported(file, text, { from })).findings).toMatchObject([
    { severity: "error", message: expect.stringContaining(`the file is ${kind}`), remedy: expect.any(String) },
  ]);
});

test("--from reads a list under any name", async () => {
  expect((await imported("errors.java", SHEET, { from: "csv" })).entries).toHaveLength(2);
});
