import { expect, test } from "vitest";
import { imported, PROTO } from "../testing/imported.js";

const proto = (body: string, ...enums: string[]) =>
  imported("a.proto", `syntax = "proto3";\n${body}`, { domain: "shop", enums });

test("a Kratos enum keeps its names, statuses, messages and comments", async () => {
  const { text, found } = await imported("error_reason.proto", PROTO, {});
  expect(text).toBe(`domain: shop
description: Why a call fails.
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: No such order.
  CardDeclined:
    category: FailedPrecondition
    status: 402
    message: Card {last4} was declined.
    details:
      last4: string
    description: Ask the bank.
  STOCK_DOWN:
    category: Unavailable
    message: ""
`);
  expect(found).toEqual(
    expect.arrayContaining(["2 domain-guessed", "8 zero-value-skipped", "9 message-from-docs", "15 no-message"]),
  );
});

test("comments in Chinese stay with their values, and tell the language", async () => {
  const { entries, domain } = await proto(`enum Reason { // 原因
  // 用户不存在
  A = 1;
  B = 2;; // 密码错误
  // OLD = 3;
  C = 4;
  /**
   * 第一行
   * 第二行
   */
  D = 5; /* 已锁定 */
}`);
  expect(domain).toMatchObject({ locale: "zh", description: "原因" });
  expect(entries.map(({ message, description }) => [message, description])).toEqual([
    ["用户不存在", undefined],
    ["密码错误", undefined],
    ["An unknown error occurred.", undefined],
    ["已锁定", "第一行\n第二行"],
  ]);
});

test("a comment that is only a status is no message, and an example keeps its indentation", async () => {
  const { entries } = await proto(`enum Reason {
  NOT_LOGGED_IN = 1 [(errors.code) = 401]; // 401
  // No such user.
  NO_USER = 2 [(errors.code) = 404]; // HTTP 404 Not Found
  NUMBERED = 3; // 10003
  // As in:
  //
  //   { "a": {
  //     "b": 1 } }
  LINES = 4;
  /* As in:
   *     call()
   * and so on. */
  BLOCK = 5;
}`);
  expect(entries.map(({ message, description }) => [message, description])).toEqual([
    [expect.not.stringContaining("401"), undefined],
    ["No such user.", undefined],
    ["An unknown error occurred.", "10003"],
    ["An unknown error occurred.", 'As in:\n\n  { "a": {\n    "b": 1 } }'],
    ["An unknown error occurred.", "As in:\n    call()\nand so on."],
  ]);
});

test("each status that is no error's is reported", async () => {
  const values = [101, 200, 600].map((status, at) => `V${at} = ${at} [(errors.code) = ${status}];\n`);
  const { entries, found } = await proto(`enum E {\n${values.join("")}}`);
  expect(entries.map(({ status }) => status)).toEqual([500, 500, 500]);
  expect(found.filter((line) => line.endsWith("status-replaced"))).toEqual(
    [3, 4, 5].map((line) => `${line} status-replaced`),
  );
});

test("a plain enum within a message is found by its name, and the others are reported", async () => {
  const text = "enum Colour { RED = 0; }\nmessage Reply { enum Error { OK = 0;\nUSER_NOT_FOUND = 1; } Error e = 1; }";
  const { entries, found } = await proto(text);
  expect(entries).toMatchObject([{ code: "USER_NOT_FOUND", category: "NotFound" }]);
  expect(found).toEqual(expect.arrayContaining(["2 enum-skipped", "3 zero-value-skipped", "4 category-guessed"]));
  expect((await proto(text, "Colour")).entries).toMatchObject([{ code: "RED" }]);
  await expect(proto(text, "Color")).rejects.toThrow("did you mean Colour?");
  expect((await proto("enum A { X = 0; } enum B { Y = 0; }")).found).toEqual(["2 nothing-to-import"]);
});

test("aliases, deprecation and escapes carry over, and an unknown option is reported", async () => {
  const { entries, found } = await proto(String.raw`enum E { option allow_alias = true;
  A = 1 [deprecated = true, (errors.message) = "caf\u00e9 \303\251 \\u00e9", (errors.i18n) = { de: "x" }];
  B = 1; }`);
  expect(entries).toMatchObject([
    { code: "A", aliases: ["B"], message: "café é \\u00e9", deprecated: "No longer in use." },
  ]);
  expect(found).toEqual(expect.arrayContaining(["3 option-ignored", "4 alias-kept"]));
});

test.each([
  ["enum E {\nA = 0;\nB = ;\n}", "4 syntax"],
  ["enum E {\nA = 0;\nA = 1;\n}", "4 syntax"],
  ["enum E {\nA = 0;\nB = 0;\n}", "4 syntax"],
  ["message M {}", "1 nothing-to-import"],
])("%j is refused at its line", async (text, finding) => {
  expect((await proto(text)).found).toEqual([finding]);
});
