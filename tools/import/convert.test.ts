import fc from "fast-check";
import { expect, test } from "vitest";
import { damaged, FUZZ, textOf } from "../../catalog/testing/fuzz.js";
import { CONJURE, imported, JSON_LIST, PAGE, PROPERTIES, PROTO, SHEET, YAML_MAP } from "./testing/imported.js";

const rows = (...lines: string[]) => imported("a.csv", ["code,status,message", ...lines].join("\n"));

test("a status that cannot be kept is reported, and stays as a comment", async () => {
  const { entries, found, text } = await rows("MOVED,303,a", "SLOW_TIMEOUT,-503,b", "PRIVATE,400 403,c");
  expect(entries.map(({ category, status }) => `${category} ${status}`)).toEqual([
    "Unknown 500",
    "Timeout 504",
    "BadRequest 400",
  ]);
  expect(found).toEqual(["2 status-replaced", "3 status-replaced", "4 several-statuses"]);
  expect(text).toContain('category: Unknown # Imported with the status "303".');
});

test("codes that would share a class keep their spelling, and get a name that is free", async () => {
  const { entries, found } = await rows("TIMEOUT,504,a", "Timeout,504,b", "TIMEOUT_2,504,c");
  expect(entries.map(({ code, name }) => `${code} ${name}`)).toEqual([
    "TIMEOUT TimeoutError",
    "Timeout Timeout3Error",
    "TIMEOUT_2 Timeout2Error",
  ]);
  expect(found).toContain("3 class-renamed");
});

test("a repeated row is imported once, and a code that cannot be kept stops the import", async () => {
  expect((await rows("A1,404,a", "A1,404,a")).found).toContain("3 repeated-entry");
  expect((await rows("A1,404,a", "A1,404,b", "auth/no user,404,c")).found).toEqual([
    "3 duplicate-code",
    "4 invalid-name",
  ]);
});

test("--keep-first imports the first of two meanings, and reports the other", async () => {
  const { entries, found } = await imported("a.csv", "code,message\nA1,a\nA1,b\n", { keepFirst: true });
  expect(entries).toMatchObject([{ message: "a" }]);
  expect(found).toContain("3 row-skipped");
});

test.each([
  ["{user-id} or {userId}", "{user_id} or {user_id}", "placeholder-renamed"],
  ["{{name}} has {0}", "{name} has {arg0}", "placeholder-renamed"],
  [`Value \${v} of %{n} or %(max)d`, "Value {v} of {n} or {max}", "placeholder-renamed"],
  ["Table <name> has no <column name>", "Table {name} has no {column_name}", "placeholder-renamed"],
  ["<b>No</b> List<String> in <file><br>", "<b>No</b> List<String> in {file}<br>", "placeholder-renamed"],
  ["Order #{id}", "Order #{id}", "detail-from-placeholder"],
  ["Use [a-z]{3} or {", "Use [a-z]{{3}} or {{", "braces-kept"],
  ["User %s is gone", "User %s is gone", "printf-kept"],
])("the message %s becomes %s", async (given, message, rule) => {
  const { entries, found } = await rows(`A1,404,${given}`);
  expect(entries).toMatchObject([{ message }]);
  expect(found).toContain(`2 ${rule}`);
});

test.each([
  ["CREDENTIALS_MISSING", "Unauthorized"],
  ["MissingApiKey", "Unauthorized"],
  ["INVALID_REFRESH_TOKEN", "Unauthorized"],
  ["NOT_LOGGED_IN", "Unauthorized"],
  ["USER_BLOCKED", "Forbidden"],
  ["account.is_suspended", "Forbidden"],
  ["MISSING_PERMISSION", "Forbidden"],
  ["ACCOUNT_TYPE_UNSUPPORTED", "BadRequest"],
  ["error.user.notfound", "NotFound"],
  ["USER_EXISTS", "AlreadyExists"],
  ["USER_NOT_EXISTS", "NotFound"],
  ["NAME_MISSING", "BadRequest"],
  ["INVALID_SESSION_ID", "BadRequest"],
  ["EXPORT_NOT_IMPLEMENTED", "Unsupported"],
  ["PIPE_BLOCKED", "Unknown"],
])("without a status, the words of %s make it %s", async (code, category) => {
  expect((await rows(`${code},,a`)).entries).toMatchObject([{ category }]);
});

test("a hint follows the placeholders of the message, and its other braces stay", async () => {
  const { entries } = await imported("a.csv", "code,message,hint\nA1,No %{user-id},Check <userId> in {settings}\n");
  expect(entries).toMatchObject([{ message: "No {user_id}", hint: "Check {user_id} in {settings}" }]);
});

test("a routine warning is given once, with every line", async () => {
  const { findings } = await rows("A1,404,a", "A2,404,a", "A3,404,a", "A4,404,a", "", "A5,404,a");
  expect(findings.map(({ message }) => message.split("\n")[1])).toEqual(["likewise in 4 more places: lines 3-5, 7"]);
});

test("wrong flags are wrong usage", async () => {
  await expect(imported("a.list", SHEET)).rejects.toThrow("give --from one of: csv, proto, conjure");
  await expect(imported("a.csv", SHEET, { domain: "errwire" })).rejects.toThrow("cannot be a domain");
  await expect(imported("a.csv", SHEET, { enums: ["E"] })).rejects.toThrow("--enum is for .proto files");
});

test.each([
  ["a.csv", SHEET],
  ["a.proto", PROTO],
  ["a.yml", CONJURE],
  ["a.md", PAGE],
  ["a.json", JSON_LIST],
  ["a.yaml", YAML_MAP],
  ["a.properties", PROPERTIES],
])("a damaged %s gives a finding with a place, or a catalog that lints", async (file, sample) => {
  const property = fc.asyncProperty(damaged([sample]), async (text) => {
    const { findings } = await imported(file, text, {});
    expect(findings.filter(({ place, rule }) => place === undefined || rule === "not-importable")).toEqual([]);
  });
  await fc.assert(property, FUZZ);
});

test("any code and any text arrive as they were, and no control character is written", async () => {
  const code = textOf([..."aA_0.:-", "NO", "null", "Error", "__proto__", "1e3", "---"], 3).filter(Boolean);
  const text = textOf([
    ..."\n\t :#-\"'\\|>&*!%@,é界😀\u001b\u0085\u2028\u202e{}",
    "{a}",
    "{A}",
    "~",
    "\n  ",
    "\n\n",
    "---",
  ]);
  const property = fc.asyncProperty(
    fc.uniqueArray(code, { minLength: 1, maxLength: 4 }),
    text,
    async (codes, middle) => {
      const prose = `${middle.trim()}x`;
      const cell = `"${prose.replaceAll('"', '""')}"`;
      const lines = codes.map((each) => `${each},${cell},${cell},${cell},${cell}\n`);
      const result = await imported("a.csv", `code,message,hint,category,description\n${lines.join("")}`);
      const hint = /\{a\}/i.test(prose) ? expect.stringMatching(/\{a\}/i) : prose;
      expect(result.entries).toMatchObject(codes.map((code) => ({ code, description: prose, hint })));
      expect(result.text).not.toMatch(/(?![\t\n])[\p{Cc}\p{Zl}\p{Bidi_Control}]/u);
    },
  );
  await fc.assert(property, FUZZ);
});
