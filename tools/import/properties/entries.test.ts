import { expect, test } from "vitest";
import { compile } from "../../../catalog/testing/catalog.js";
import { type Files, scratchFolder } from "../../../catalog/testing/folder.js";
import { importFile } from "../import.js";
import { imported } from "../testing/imported.js";

async function bundle(files: Files, file = "shop.properties", encoding?: string) {
  const { text, findings } = await importFile({ file, encoding, cwd: scratchFolder(files) });
  const [domain] = compile(...(text ? [text] : [])).domains;
  const messages = domain?.entries.map(({ code, message, translations }) => [
    code,
    message,
    Object.fromEntries(translations),
  ]);
  return { domain, messages, found: findings.map(({ place, rule }) => `${place?.file}:${place?.line} ${rule}`) };
}

test("escapes, separators and message formats are read as Java reads them", async () => {
  const { entries } = await imported(
    "a.properties",
    String.raw`! Orders
a.one = Caf\u00e9 \ud83d\ude00\nand C:\\tmp
a\:two:Can''t take {1} of {0,number,integer}
a.three   Joined \
     up # not a comment
a.four={2} is ''odd''

# Since the move.
a.five=Moved`,
  );
  expect(entries.map(({ code, message, description }) => [code, message, description])).toEqual([
    ["a.one", "Café 😀\nand C:\\tmp", undefined],
    ["a:two", "Can't take {arg1} of {arg0}", undefined],
    ["a.three", "Joined up # not a comment", undefined],
    ["a.four", "{arg2} is 'odd'", undefined],
    ["a.five", "Moved", "Since the move."],
  ]);
});

test.each(["shop.properties", "shop_pt_BR.properties"])("the files beside %s are its translations", async (file) => {
  const { domain, messages, found } = await bundle(
    {
      "shop.properties": "A1=No {0}\nB1=Late",
      "shop_en.properties": "A1=No {0}",
      "shop_de.properties": Buffer.from("\ufeffA1=Kein {0}\r\nC1=Übrig", "utf16le"),
      "shop_pt_BR.properties": "A1=Sem {0}",
      "shop_db.properties": "url=none",
      "other_fr.properties": "A1=Pas",
    },
    file,
  );
  expect(domain).toMatchObject({ name: "shop", locale: "en" });
  expect(messages).toEqual([
    ["A1", "No {arg0}", { de: "Kein {arg0}", "pt-BR": "Sem {arg0}" }],
    ["B1", "Late", {}],
    ["C1", expect.any(String), { de: "Übrig" }],
  ]);
  expect(found).toContain("shop_de.properties:2 no-message");
});

test("without a base file, the language in the name is the catalog's", async () => {
  const { domain, messages } = await bundle({ "shop_de.properties": "A1=Weg" }, "shop_de.properties");
  expect([domain?.locale, messages]).toEqual(["de", [["A1", "Weg", {}]]]);
});

test("a translation never replaces the base file's message", async () => {
  const { messages } = await bundle({ "shop.properties": "A1=订单不存在", "shop_zh.properties": "A1=没有订单" });
  expect(messages).toEqual([["A1", "订单不存在", { zh: "没有订单" }]]);
});

test("--encoding is for those files of a bundle that are not UTF-8", async () => {
  const files = { "shop.properties": "A1=Café", "shop_ru.properties": Buffer.from("A1=\xcd\xe5\xf2", "latin1") };
  expect((await bundle(files, "shop.properties", "windows-1251")).messages).toEqual([["A1", "Café", { ru: "Нет" }]]);
});

test.each([
  ["A1=Weg\nB1=C:\\users", "shop_de.properties:2 syntax"],
  ["A1=Weg\nA1=Fort", "shop_de.properties:2 duplicate-key"],
])("%j in a translation stops the import at its own line", async (text, finding) => {
  expect((await bundle({ "shop.properties": "A1=Gone\n", "shop_de.properties": text })).found).toEqual([finding]);
});
