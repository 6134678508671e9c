import { utils } from "@e965/xlsx";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { damaged, FUZZ } from "../../../catalog/testing/fuzz.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { imported, SHEET } from "../testing/imported.js";
import { ROWS, workbook } from "../testing/workbook.js";

const SHEET_PART = "xl/worksheets/sheet1.xml";
const BOOK = workbook({ Errors: ROWS });
const PARTS = unzipSync(BOOK);
const XML = strFromU8(PARTS[SHEET_PART] ?? new Uint8Array());

const withSheet = (xml: string) => Buffer.from(zipSync({ ...PARTS, [SHEET_PART]: strToU8(xml) }, { level: 1 }));
const rules = async (bytes: Buffer) => (await imported("a.xlsx", bytes)).findings.map(({ rule }) => rule);

test("a workbook gives the catalog that its CSV does", async () => {
  expect((await imported("a.xlsx", BOOK)).text).toBe((await imported("a.csv", SHEET)).text);
});

test("each sheet of errors is read, and findings name the sheet and the row", async () => {
  const sheets = {
    Cover: [["Our errors"]],
    Orders: [["Orders"], [], [undefined, "Code", "Category", "Message"], [undefined, "A1", "NotFound", "Two\r\nlines"]],
    Empty: [],
    Old: [["Code"], ["X1"]],
    Payments: [["Message", "Code", "Category"], ["Late", "B1", "Timeout"], ["Nameless"]],
  };
  const bytes = workbook(sheets, { Old: { hidden: true } });
  const { entries, findings } = await imported("a.xlsx", bytes);
  expect(entries).toMatchObject([{ code: "A1", message: "Two\nlines" }, { code: "B1" }]);
  expect(findings.map(({ place, rule }) => `${place?.file}:${place?.line} ${rule}`)).toEqual([
    "a.xlsx[Cover]:1 table-skipped",
    "a.xlsx[Old]:1 table-skipped",
    "a.xlsx[Orders]:1 row-skipped",
    "a.xlsx[Payments]:3 row-skipped",
  ]);
  expect((await imported("a.xlsx", bytes, { tables: ["Old"] })).entries).toMatchObject([{ code: "X1" }]);
});

test("numbers keep their digits, merged cells hold for each row, and doubtful cells are reported", async () => {
  const rows = [
    ["Code", "Status", "Message"],
    [123456789012345, 404, { t: "s", v: "Calculated", f: '"Calcu"&"lated"' }],
    [{ t: "n", v: 1001, z: "#,##0" }, undefined, { t: "e", v: 0x17 }],
    [{ t: "n", v: 7, z: '"E"000' }, 409, "c"],
    [{ t: "n", v: 45293, z: "d-mmm" }, 409, "d"],
  ];
  const bytes = workbook({ A: rows }, { A: { "!merges": [utils.decode_range("B2:B3")] } });
  const { entries, found } = await imported("a.xlsx", bytes);
  expect(entries.map(({ code, status }) => `${code} ${status}`)).toEqual([
    "123456789012345 404",
    "1001 404",
    "E007 409",
    "2-Jan 409",
  ]);
  expect(entries[0]?.message).toBe("Calculated");
  expect(found).toEqual(expect.arrayContaining(["3 value-guessed", "5 value-guessed"]));
});

test("a sheet without headings is read by the numbers of its columns", async () => {
  const bytes = workbook({
    A: [
      ["E1", "Gone"],
      ["E2", "Late"],
    ],
  });
  const { entries } = await imported("a.xlsx", bytes, { columns: ["code=1", "message=2"] });
  expect(entries).toMatchObject([{ code: "E1", message: "Gone" }, { code: "E2" }]);
});

test("a range or a link that covers the whole sheet changes nothing", async () => {
  const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  const xml = XML.replace("A1:E3", "A1:XFD1048576").replace("</sheetData>", `</sheetData>${link}`);
  expect((await imported("a.xlsx", withSheet(xml))).entries).toHaveLength(2);
});

test("a workbook that unpacks past the limit is refused, whatever size it states", async () => {
  const large = withSheet(XML + " ".repeat(17 * 1024 * 1024));
  expect(await rules(large)).toEqual(["too-large"]);
  // The size is 22 bytes before the name, in the archive's directory.
  large.writeUInt32LE(XML.length, large.lastIndexOf(SHEET_PART) - 22);
  expect((await imported("a.xlsx", large)).findings).toMatchObject([
    { message: expect.stringContaining("too many bytes") },
  ]);
});

test("a small workbook whose cells pass the limit when they are written out is refused", async () => {
  const rows = Array.from({ length: 600 }, (_, index) => [`A${index}`]);
  const merged = { "!merges": [utils.decode_range("B1:B600")] };
  expect(await rules(workbook({ A: [["A", "x".repeat(30_000)], ...rows] }, { A: merged }))).toEqual(["too-large"]);
});

test.each([
  ["is cut short", BOOK.subarray(0, -40)],
  ["has a sheet that is cut short", withSheet(XML.slice(0, XML.indexOf('<row r="3"')))],
  [
    "has a changed byte",
    Buffer.from(
      Buffer.from(zipSync(PARTS, { level: 0 }))
        .toString("latin1")
        .replace("Purged", "Purges"),
      "latin1",
    ),
  ],
  ["is text", Buffer.from(SHEET)],
])("a workbook that %s is refused", async (_, bytes) => {
  expect(await rules(bytes)).toEqual(["syntax"]);
});

test("a damaged workbook gives a finding, or a catalog that lints", async () => {
  const flipped = fc
    .tuple(fc.noBias(fc.nat(BOOK.length - 1)), fc.nat(255))
    .map(([at, byte]) => Buffer.from(BOOK).fill(byte, at, at + 1));
  const property = fc.asyncProperty(fc.oneof(flipped, damaged([XML]).map(withSheet)), async (bytes) => {
    expect(
      await rules(bytes).catch((error) => (error instanceof UsageError ? [] : Promise.reject(error))),
    ).not.toContain("not-importable");
  });
  await fc.assert(property, { ...FUZZ, numRuns: Math.ceil(FUZZ.numRuns / 10) });
});
