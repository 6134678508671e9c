import { expect, test } from "vitest";
import { imported } from "../testing/imported.js";

const data = (text: string, ...columns: string[]) => imported("a.yaml", text, { domain: "shop", columns });
const pairs = async (text: string) => (await data(text)).entries.map(({ code, message }) => `${code} ${message}`);

test.each([
  ["a map to messages", '{"A1": "Gone", "B1": "Late"}'],
  ["JSON with comments", '// Shop\n{ // gone\n"A1": "Gone", /* "C1": "Old", */ "B1": "Late", // late\n}'],
  ["a map to objects", "A1: { msg: Gone, owner: Ops }\nB1: { msg: Late }"],
  ["a map whose objects repeat the code", "A1: { code: A1, message: Gone }\nB1: { code: B1, message: Late }"],
  ["a map to both", "A1: Gone\nB1: { message: Late, status: 504 }"],
  ["a map to pairs", "A1: [404, Gone]\nB1: [Late, 504]"],
  ["a list of objects", "- { errorCode: A1, text: Gone }\n- { error_code: B1, text: Late }"],
  ["a list of pairs", "- [A1, Gone]\n- [B1, Late]"],
  ["a list of maps", "- A1: Gone\n- B1: Late"],
  ["a list under a key", "version: 2\ndata:\n  items: [{ id: A1, title: Gone }, { id: B1, title: Late }]"],
  ["a map of groups", "$schema: x\nname: Shop\norders: { A1: Gone }\nslow: { B1: { message: Late } }"],
  ["a list of groups", "- { name: Orders, errors: [{ code: A1, message: Gone }] }\n- { errors: { B1: Late } }"],
  ["one part of a file of texts", "en:\n  buttons: { OK: Fine }\n  errors: { A1: Gone, B1: Late }"],
  ["anchors", "A1: &a { status: 404, message: Gone }\nB1: { <<: *a, message: Late }"],
])("%s is read", async (_, text) => {
  expect(await pairs(text)).toEqual(["A1 Gone", "B1 Late"]);
});

test("keys stay as they are typed, also where they are the names of members", async () => {
  expect(await pairs("007: a\n1e3: b\nNO: c\nerror: d\n__proto__: e\nname: f")).toEqual([
    "007 a",
    "1e3 b",
    "NO c",
    "error d",
    "__proto__ e",
    "name f",
  ]);
});

test("keys that need their groups are joined with dots", async () => {
  expect(await pairs("errors:\n  user: { not_found: a, locked: b }\n  order: { not_found: c }")).toEqual([
    "user.not_found a",
    "user.locked b",
    "order.not_found c",
  ]);
});

test("a group in which one key is the name of a member is still a group", async () => {
  expect(await pairs("login: { failed: a, title: b }\nother: c")).toEqual([
    "login.failed a",
    "login.title b",
    "other c",
  ]);
});

test.each([
  ["NO_USER: { code: 1001, http: { status: 404 } }", { code: "1001", name: "NoUserError", status: 404 }],
  ["NO_USER: { code: 404, message: a }", { code: "NO_USER", status: 404 }],
  ["NO_USER: 404", { code: "NO_USER", status: 404 }],
  ["NO_USER: 1001", { code: "1001", name: "NoUserError" }],
  ["1001: { name: NO_USER, message: [One, Two] }", { code: "1001", name: "NoUserError", message: "One\nTwo" }],
  ["[USER_NOT_FOUND]", { code: "USER_NOT_FOUND", status: 404 }],
  ['{"code": "A1", "message": "Gone"}', { code: "A1", message: "Gone" }],
])("%s gives %j", async (text, entry) => {
  expect((await data(text)).entries).toMatchObject([entry]);
});

test.each(["A1: { de: Weg, en: Gone }", "A1: { message: { de: Weg, en: Gone } }", "de: { A1: Weg }\nen: { A1: Gone }"])(
  "%j has a translation",
  async (text) => {
    expect((await data(text)).entries).toMatchObject([{ message: "Gone", translations: new Map([["de", "Weg"]]) }]);
  },
);

test("--column names members", async () => {
  const { entries } = await data("- { fault: A1, wording: Gone }", "code=fault", "message=wording");
  expect(entries).toMatchObject([{ code: "A1", message: "Gone" }]);
});

test("whatever is left out is reported", async () => {
  const { found } = await data(`version: 2
errors:
  - { code: A1, category: NotFound, message: Gone }
  - { category: NotFound, message: Nameless }
  - { code: B1, category: NotFound, message: Gone, details: { id: string } }`);
  expect(found).toEqual(["1 key-ignored", "4 row-skipped", "5 column-ignored"]);
});

test.each([
  ['{"A1": "Gone",\n"A1": "Late"}', "2 duplicate-code"],
  ["- code: A1\n  message: Gone\n  message: Late", "3 duplicate-key"],
  ['{"A1": "Gone",\n"B1": "La', "2 syntax"],
  ["- { fault: A1, wording: Gone }", "1 no-code-column"],
  ["[]", "1 nothing-to-import"],
  ["", "1 nothing-to-import"],
])("%j is refused at its line", async (text, finding) => {
  expect((await data(text)).found).toEqual([finding]);
});
