import { expect, test } from "vitest";
import { imported } from "./testing/imported.js";

const sheet = (hex: string) =>
  Buffer.concat([Buffer.from("code,category,message\nA1,NotFound,"), Buffer.from(hex, "hex")]);

const SAMPLES = [
  ["gbk", "订单不存在", "b6a9b5a5b2bbb4e6d4da"],
  ["gbk", "狠魂墩笆", "baddbbeab6d5b0ca"],
  ["shift_jis", "注文がありません", "928d95b682aa82a082e882dc82b982f1"],
  ["shift_jis", "エラー", "83478389815b"],
  ["big5", "訂單不存在", "ad71b3e6a4a3a673a662"],
  ["euc-kr", "주문 없음", "c1d6b9ae20bef8c0bd"],
  ["windows-1251", "Заказ не найден", "c7e0eae0e720ede520ede0e9e4e5ed"],
  ["windows-1250", "Błąd", "42b3b964"],
];

test.each(SAMPLES)("--encoding %s reads %s", async (encoding, message, hex) => {
  expect((await imported("a.csv", sheet(hex), { encoding })).entries).toMatchObject([{ message }]);
});

test.each(SAMPLES)("without the flag, %s is refused with its name and %s", async (encoding, message, hex) => {
  const { findings, found } = await imported("a.csv", sheet(hex));
  expect(found).toEqual(["2 encoding"]);
  expect(findings[0]?.message).toContain(`--encoding ${encoding} reads "${message}"`);
});

test("Western text is read with a warning, and with the flag without one", async () => {
  const bytes = sheet("934772f6df6594203580");
  const guessed = await imported("a.csv", bytes);
  expect([guessed.entries[0]?.message, guessed.found]).toEqual(["“Größe” 5€", ["2 encoding"]]);
  expect(await imported("a.csv", bytes, { domain: "shop", encoding: "CP1252" })).toMatchObject({
    text: guessed.text,
    found: [],
  });
});

test("a flag that does not fit the file is reported, and a byte-order mark wins over it", async () => {
  const found = async (bytes: Buffer, encoding: string) =>
    (await imported("a.csv", bytes, { domain: "a", encoding })).findings;
  expect(await found(sheet("c7e0ea"), "utf-8")).toMatchObject([{ severity: "error", place: { line: 2 } }]);
  expect(await found(sheet("c3a9"), "latin1")).toMatchObject([{ severity: "warning", rule: "encoding" }]);
  expect(await found(Buffer.concat([Buffer.from("\ufeff"), sheet("c3a9")]), "gbk")).toEqual([]);
  await expect(found(sheet("41"), "klingon")).rejects.toThrow('"klingon" is not an encoding');
});
