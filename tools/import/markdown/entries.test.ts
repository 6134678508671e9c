import { expect, test } from "vitest";
import type { ConvertOptions } from "../convert.js";
import { imported, PAGE, SHEET } from "../testing/imported.js";

const page = (text: string, options: ConvertOptions = {}) => imported("a.md", text, { domain: "shop", ...options });
const codes = async (text: string, options?: ConvertOptions) =>
  (await page(text, options)).entries.map(({ code }) => code);
const HEAD = "| Code | Category | Message |\n|---|---|---|\n";
const row = (code: string) => `| ${code} | NotFound | Gone |\n`;

const GUIDE = `# Errors

| Name | Type | Description |
|---|---|---|
| \`code\` | string | What went wrong |

## Statuses

| Code | Meaning |
|---|---|
| 200 | Fine |
| 404 | Not there |

## Orders

${HEAD}${row("A1")}
## Payments

${HEAD}${row("B1")}`;

test("a table is read as one, also with --from csv", async () => {
  const { text } = await imported("a.csv", SHEET);
  expect((await page(PAGE, { from: "csv" })).text).toBe(text);
  expect((await imported("a.txt", PAGE)).text).toBe(text);
});

test("the tables of errors are read, and each other one is reported", async () => {
  expect(await codes(GUIDE)).toEqual(["A1", "B1"]);
  expect((await page(GUIDE)).found).toEqual(["3 table-skipped", "9 table-skipped"]);
});

test("--table chooses by title or number, and a table of statuses gives them", async () => {
  expect(await codes(GUIDE, { tables: ["payments"] })).toEqual(["B1"]);
  expect((await page(GUIDE, { tables: ["2"] })).entries[1]).toMatchObject({ code: "404", category: "NotFound" });
  await expect(page(GUIDE, { tables: ["Refunds"] })).rejects.toThrow('table 3 ("Orders"), table 4 ("Payments")');
});

test("a code that is a status with its phrase is the number, and the phrase names the class", async () => {
  const { entries } = await page("| Code | Meaning |\n|-|-|\n| 404 - Not Found | Gone |\n");
  expect(entries).toMatchObject([{ code: "404", name: "NotFoundError", status: 404, message: "Gone" }]);
});

test("--column applies to the tables that have the heading", async () => {
  const text = `${HEAD}${row("A1")}\n| Fault | Wording |\n|-|-|\n| B1 | Late |\n`;
  const { entries, found } = await page(text, { columns: ["code=Fault", "message=Wording"] });
  expect(entries).toMatchObject([{ code: "B1", message: "Late" }]);
  expect(found).toContain("1 table-skipped");
});

test.each([
  ["`A_1`", "A_1"],
  ["**`A_1`**", "A_1"],
  ["[`A_1`](#a-1)", "A_1"],
  ["[A_1][ref]", "A_1"],
  ['<a name="a"></a><code>A_1</code>', "A_1"],
  ["A\\_1[^1]", "A_1"],
  ["`__A__`", "__A__"],
  ["`A_1` (new in 2.0)", "A_1"],
])("the cell %s holds the code %s", async (cell, code) => {
  expect(await codes(`${HEAD}${row(cell)}\n[ref]: #a\n`)).toEqual([code]);
});

test("a message becomes plain text, a description stays Markdown, and a code that is struck out is deprecated", async () => {
  const cells = "| ~~A1~~ | **No** `a\\|b` in <table name> &amp; more<br>Sorry | See [this](#b).<br>Or not. | — |";
  expect((await page(`| Code | Message | Notes | Hint |\n|-|-|-|-|\n${cells}`)).entries).toMatchObject([
    {
      message: "No `a|b` in {table_name} & more\nSorry",
      description: "See [this](#b).\nOr not.",
      hint: undefined,
      deprecated: "No longer in use.",
    },
  ]);
});

test.each([
  ["an empty line", `${HEAD}${row("A1")}\n${row("B1")}`],
  ["a row that is commented out", `${HEAD}${row("A1")}<!-- ${row("X1").trim()} -->\n${row("B1")}`],
  ["a table that is commented out", `<!--\n${HEAD}${row("X1")}-->\n\n${HEAD}${row("A1")}${row("B1")}`],
  ["no line between two tables", `${HEAD}${row("A1")}| Message | Code |\n|-|-|\n| Gone | B1 |\n`],
  ["a line within the table", `${HEAD}${row("A1")}|---|---|---|\n${row("B1")}`],
  ["a rule that is too short", `| Code | Category | Message |\n|---|---|\n${row("A1")}${row("B1")}`],
  ["no rule", `| Code | Category | Message |\n${row("A1")}${row("B1")}`],
  ["a quote around it", `${HEAD}${row("A1")}${row("B1")}`.replace(/^\|/gm, "> |")],
  ["indentation", `!!! note\n\n${`${HEAD}${row("A1")}${row("B1")}`.replace(/^\|/gm, "    |")}`],
  ["HTML right above it", `<details>\n${HEAD}${row("A1")}${row("B1")}</details>\n`],
  ["a sentence that holds bars below it", `${HEAD}${row("A1")}${row("B1")}\nPipe it as a | b | c.\n`],
  ["no outer bars and an empty line", "Code | Message\n--- | ---\nA1 | Gone\n\n`B1` | Late\n"],
  ["a row that names a group", `${HEAD}| **Order errors** |\n${row("A1")}${row("B1")}`],
  ["a group of one word", `${HEAD}| **Orders** | | |\n${row("A1")}${row("B1")}`],
])("with %s, the rows are read and nothing else", async (_, text) => {
  expect(await codes(text)).toEqual(["A1", "B1"]);
});

test.each([
  ["a bar within backticks", `${HEAD}| A1 | NotFound | Use \`a|b\` |\n`, "3 too-many-cells"],
  ["one code with two meanings", `${HEAD}${row("A1")}\n${HEAD}| A1 | Timeout | Late |\n`, "7 duplicate-code"],
  ["two codes in a cell", `${HEAD}${row("`A1`, `B1`")}`, "3 invalid-name"],
  ["a page without a table", "# Errors\n\n- `A1`: gone\n", "1 nothing-to-import"],
  ["a table in HTML", "# Errors\n\n<table><tr><td>A1</td></tr></table>\n", "3 nothing-to-import"],
])("%s stops the import at its line", async (_, text, finding) => {
  expect((await page(text)).found).toEqual([finding]);
});

test("a table in a fence or in HTML is reported", async () => {
  const { found } = await page(`${HEAD}${row("A1")}\n\`\`\`\n${HEAD}${row("X1")}\`\`\`\n\n<table>\n</table>\n`);
  expect(found).toEqual(["6 table-skipped", "11 table-skipped"]);
});
