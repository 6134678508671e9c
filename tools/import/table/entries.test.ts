import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { FUZZ, textOf } from "../../../catalog/testing/fuzz.js";
import { imported } from "../testing/imported.js";
import { workbook } from "../testing/workbook.js";

type Listed = readonly (readonly [code: string, message: string])[];

const hex = (character: string) => character.charCodeAt(0).toString(16).padStart(4, "0");
const escapeMarkdown = (text: string) => text.replace(/[!-/:-@[-`{-~]/g, "\\$&").replaceAll("\n", "<br>");
const escapeProperty = (text: string) => text.replace(/\W/g, (character) => `\\u${hex(character)}`);

const WRITERS: Record<string, (rows: Listed) => string | Buffer> = {
  "a.md": (rows) =>
    `| Code | Message |\n|-|-|\n${rows.map(([code, text]) => `| \`${code}\` | ${escapeMarkdown(text)} |\n`).join("")}`,
  "a.json": (rows) => JSON.stringify(rows.map(([code, message]) => ({ code, message }))),
  "a.yaml": (rows) => stringify(new Map(rows)),
  "a.properties": (rows) => rows.map((row) => `${row.map(escapeProperty).join("=")}\n`).join(""),
  "a.xlsx": (rows) => workbook({ A: [["Code", "Message"], ...rows.map((row) => [...row])] }),
};

const code = textOf([..."aA_0.:-", "NO", "null", "Error", "__proto__", "1e3", "404"], 3).filter((text) =>
  /\w/.test(text),
);
const message = textOf([...'\n :#-"\\|*_`[]&!=,é界😀', "&amp;", "[^1]", "---", "~~"]).map((text) => `x${text}x`);
const listed = fc.uniqueArray(fc.tuple(code, message), { minLength: 1, maxLength: 5, selector: ([text]) => text });

test.each(Object.entries(WRITERS))(
  "every row of %s arrives, with its code and its message as they were",
  async (file, write) => {
    const property = fc.asyncProperty(listed, async (rows) => {
      const { entries } = await imported(file, write(rows));
      expect(entries.map((entry) => [entry.code, entry.message])).toEqual(rows);
    });
    await fc.assert(property, { ...FUZZ, numRuns: Math.ceil(FUZZ.numRuns / 10) });
  },
);
