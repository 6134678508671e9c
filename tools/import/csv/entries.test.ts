import { expect, test } from "vitest";
import { imported, SHEET } from "../testing/imported.js";

const sheet = (text: string, ...columns: string[]) => imported("a.csv", text, { domain: "shop", columns });

test("a sheet becomes a catalog that says no more than it must", async () => {
  expect((await sheet(SHEET)).text).toBe(`domain: shop
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    details:
      orderId: string
    description: Purged, or never placed
  "0017":
    category: TooManyRequests
    message: The café takes no more orders.
`);
});

test.each([
  ["semicolons", SHEET.replace(/,(?! )/g, ";")],
  ["tabs", SHEET.replace(/,(?! )/g, "\t").replaceAll('"', "")],
  ["a line that names the separator", `sep=;\n${SHEET.replace(/,(?! )/g, ";")}`],
  ["a title and empty rows", `Error codes,,,,\n\n${SHEET.replace("\n", "\n,,,,\n\n")}`],
  ["a mark and CRLF", `\ufeff${SHEET.replaceAll("\n", "\r\n")}`],
  ["a Markdown fence", `\`\`\`csv\n${SHEET}\`\`\`\n`],
  ["a total", `${SHEET}Total,833,,,\n`],
  ["wide digits and an exponent", SHEET.replace("404", "４０４").replace("429", "4.29E+02")],
  ["spaces around cells", SHEET.replace(/,(?! )/g, " , ")],
  ["other spellings of the headings", SHEET.replace("Code,HTTP Status,Message", "ERROR_CODE,statusCode,Error message")],
  ["repeated headings and a footer", `${SHEET}${SHEET.split("\n")[0]}\nExported on Monday\n`],
  ["cells as a spreadsheet formats them", SHEET.replace("0017,429", '="0017",429.0').replace("404", "404 Not Found")],
])("%s change nothing", async (_, text) => {
  expect((await sheet(text)).text).toBe((await sheet(SHEET)).text);
});

test("a column of statuses that is headed code leaves the codes to the names", async () => {
  const { entries, found } = await sheet("name,codes,description\nBIO_TOO_LONG,413,Too long\n");
  expect(entries).toMatchObject([{ code: "BIO_TOO_LONG", status: 413, message: "Too long" }]);
  expect(found.filter((line) => line === "1 column-guessed")).toHaveLength(3);
});

test("beside a numeric code, the name gives the class and hints at the category", async () => {
  const { entries } = await sheet("code,name,message\n1001,USER_NOT_FOUND,Nobody\n");
  expect(entries).toMatchObject([{ code: "1001", name: "UserNotFoundError", category: "NotFound" }]);
});

test("flags name the columns, and a column that is left out is reported", async () => {
  const text = "Fault,Wording,Owner\nE1,Broken,Ops\n";
  expect((await sheet(text)).found).toEqual(["1 no-code-column"]);
  const { entries, found } = await sheet(text, "code=fault", "message=Wording");
  expect(entries).toMatchObject([{ code: "E1", message: "Broken" }]);
  expect(found).toContain("1 column-ignored");
  await expect(sheet(text, "code=Nope")).rejects.toThrow('line 1 has "Fault", "Wording", "Owner"');
  await expect(sheet(text, "mesage=Wording")).rejects.toThrow("did you mean message?");
});

test("columns that name a language become translations", async () => {
  const [entry] = (await sheet("code,Message (de),message_en\nA1,{n} fehlt,{n} is missing\n")).entries;
  expect([entry?.message, entry?.translations]).toEqual(["{n} is missing", new Map([["de", "{n} fehlt"]])]);
});

test("beside a message, a language's tag heads a translation, and a short word does not", async () => {
  const [entry] = (await sheet("code,message,zh-CN\nA1,Gone,没有\n")).entries;
  expect([entry?.message, entry?.translations]).toEqual(["Gone", new Map([["zh-CN", "没有"]])]);
  expect((await sheet("code,message,os\nA1,Gone,Linux\n")).found).toContain("1 column-ignored");
});

test.each(["Identifier,Code,Message", "错误码名称,错误码ID,含义"])(
  "under %s, the number is the code and the identifier names the class",
  async (headings) => {
    const { entries } = await sheet(`${headings}\nUserNotFound,110001,Nobody\n`);
    expect(entries).toMatchObject([{ code: "110001", name: "UserNotFoundError", category: "NotFound" }]);
  },
);

test("the other keys of an error are read, and a value that means nothing is reported", async () => {
  const { entries, found } = await sheet(
    "code,category,message,retry,level,resolution,deprecated\nA1,permission_denied,No,TRUE,Fatal,Ask,Use B1\nB1,Timeout,Late,maybe,,,no\n",
  );
  expect(entries).toMatchObject([
    { category: "Forbidden", retryable: true, severity: "critical", hint: "Ask", deprecated: "Use B1" },
    { category: "Timeout", deprecated: undefined },
  ]);
  expect(found).toEqual(["3 value-ignored"]);
});

test.each([
  ["a comma outside quotes", 'code,message\nA1,"two\nlines"\nB1,Sorry, no\n', "4 too-many-cells"],
  ["a quote that is never closed", 'code,message\nA1,ok\nB1,"open\nC1,ok\n', "3 syntax"],
  ["a quote that would swallow a row", 'code,message\nA1,"open\nB1,"closed"\n', "2 syntax"],
  ["headings alone", "code,message\n", "1 nothing-to-import"],
  ["an empty file", "", "1 nothing-to-import"],
])("%s stops the import at its line", async (_, text, finding) => {
  expect((await sheet(text)).found).toEqual([finding]);
});

test("headings that only hold a usual word are guessed, and a column of groups names no error", async () => {
  const { entries, found } = await sheet("iCode,Class,Msg_String\n10,Orders,Missing\n11,Orders,Closed\n");
  expect(entries).toMatchObject([
    { code: "10", name: "E10Error", message: "Missing" },
    { code: "11", name: "E11Error", message: "Closed" },
  ]);
  expect(found).toEqual(expect.arrayContaining(["1 column-guessed", "1 column-ignored"]));
});

test("under headings that tell nothing, constants are the codes and statuses the statuses", async () => {
  const { entries } = await sheet("Token,Answer,Meaning\nNO_STOCK,409,Sold out\n");
  expect(entries).toMatchObject([{ code: "NO_STOCK", status: 409, message: "Sold out" }]);
});

test("rows that differ only in a column that is left out are no repeats", async () => {
  expect((await sheet("Nr,Class,Wording\n10,Orders,Missing\n11,Orders,Closed\n")).found).toEqual(["3 duplicate-code"]);
});

test.each([
  ["E", "error", "2 value-guessed"],
  ["High", undefined, "2 value-ignored"],
])("260 rows with the severity %s give one warning", async (typed, severity, finding) => {
  const rows = Array.from({ length: 260 }, (_, index) => `A${index},NotFound,Gone,${typed}\n`);
  const { text, found, findings } = await sheet(`code,category,message,severity\n${rows.join("")}`);
  expect(found).toEqual([finding]);
  expect(findings[0]?.message).toContain("259 more places: lines 3-261");
  expect(/severity: (\w+)/.exec(text ?? "")?.[1]).toBe(severity);
});

test.each([
  ["commas", 'E1,404,Error\nE2,409,"Late, or twice"\n'],
  ["semicolons", "E1;404;Error\nE2;409;Late, or twice\n"],
  ["tabs", "E1\t404\tError\nE2\t409\tLate, or twice\n"],
  ["unknown headings", 'Fault,Answer,Wording\nE1,404,Error\nE2,409,"Late, or twice"\n'],
  ["known headings", 'Code,Status,Wording\nE1,404,Error\nE2,409,"Late, or twice"\n'],
])("columns are chosen by number in a file with %s", async (_, text) => {
  expect((await sheet(text, "code=1", "status=2", "message=3")).entries).toMatchObject([
    { code: "E1", status: 404, message: "Error" },
    { code: "E2", status: 409, message: "Late, or twice" },
  ]);
});

test("a file without headings points to the numbers, and loses no part of a row", async () => {
  const text = "E1,Broken\nE2,Invalid code\nE3,Gone\n";
  expect((await sheet(text)).findings).toMatchObject([{ remedy: expect.stringContaining("--column code=1") }]);
  expect((await sheet(text, "code=1")).found).toContain("1 column-ignored");
  expect((await sheet(`${text}E4,Sorry, no\n`, "code=1", "message=2")).found).toEqual(["4 too-many-cells"]);
  await expect(sheet(text, "code=3")).rejects.toThrow("line 1 has 2 columns");
});

test("columns that are headed by languages alone are the messages", async () => {
  const [entry] = (await sheet("key,de,en,pt_BR\nA1,Weg,Gone,Sumiu\n")).entries;
  expect([entry?.message, ...(entry?.translations ?? [])]).toEqual(["Gone", ["de", "Weg"], ["pt-BR", "Sumiu"]]);
});

test("a row without a code is reported", async () => {
  expect((await sheet("code,category,message\nA1,Internal,a\n,Internal,b\n")).found).toEqual(["3 row-skipped"]);
});
