import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { packagePath } from "../codegen/package-path.js";
import { scriptedTestee } from "./testing/script.js";

const CATALOG = `domain: orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    details: { orderId: string }
  ONLY_OPTIONAL:
    category: Conflict
    message: "{note}"
    details: { note: string? }
`;

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "errwire verify é "));
  writeFileSync(join(folder, "orders.errors.yaml"), CATALOG);
});
afterEach(() => rmSync(folder, { recursive: true }));

function errwire(...args: string[]) {
  return spawnSync(process.execPath, [packagePath("dist/cli/errwire.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
    // Whatever a run leaves behind then shows in the folder.
    env: { ...process.env, TMPDIR: folder },
  });
}

test("verify needs no generated files, leaves nothing behind, and keeps progress off stdout", () => {
  const { status, stdout, stderr } = errwire("verify", "orders.errors.yaml", "--target", "ts");
  expect(stdout).toBe(
    "JSON      to ts\nfrom ts   ok 2/2\n\nBinary    to ts\nfrom ts   ok 2/2\n\n2 of 2 codes verified in ts.\n",
  );
  expect(stderr).toContain("ts: preparing");
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(["orders.errors.yaml"]);
});

test.each([[[]], [["--out", "src"]]])("verify %j fails once a generated file is stale", (flags) => {
  errwire("generate", ...flags);
  expect(errwire("verify", ...flags).status).toBe(0);
  appendFileSync(join(folder, "orders.errors.yaml"), "  ADDED: { category: Conflict, message: New. }\n");
  expect(errwire("verify", ...flags)).toMatchObject({ status: 1, stdout: expect.stringContaining("stale-file") });
});

test("verify fails where the config names a folder that was never generated", () => {
  errwire("init");
  expect(errwire("verify")).toMatchObject({ status: 1, stdout: expect.stringContaining("missing-file") });
});

test("verify does not look in the config's folders for a catalog that the config does not list", () => {
  errwire("init");
  writeFileSync(join(folder, "draft.yaml"), CATALOG.replace("orders", "draft"));
  expect(errwire("verify", "draft.yaml").status).toBe(0);
});

test("verify runs nothing from a bad catalog", () => {
  writeFileSync(join(folder, "orders.errors.yaml"), CATALOG.replace("{orderId} was", "{orderID} was"));
  const stdout = expect.stringMatching(/unknown-placeholder.*Nothing was verified/s);
  expect(errwire("verify")).toMatchObject({ status: 1, stdout, stderr: "" });
});

test("conformance runs a shipped testee", () => {
  const { status, stdout } = errwire("conformance", "--target", "ts", "--only", "statuses/404", "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({ passed: ["ts: statuses/404 is NotFound"] });
  expect(status).toBe(0);
});

test("conformance runs any program, with a known-failing list as Windows saves it", () => {
  const { program, args } = scriptedTestee('send({ id: request.id, failure: "not yet" })');
  const run = (...flags: string[]) =>
    errwire("conformance", "--only", "statuses/404", ...flags, "--", program, ...args);
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("the testee failed: not yet") });
  writeFileSync(join(folder, "known.txt"), "\uFEFFstatuses/404 is NotFound\r\n", "utf16le");
  expect(run("--known-failing", "known.txt")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 known") });
});

test.each([
  [["verify", "--target", "cobol"], "is not a language"],
  [["verify", "--timeout", "soon"], "Give a number"],
  [["conformance", "--only", "no such case"], "no case has"],
  [["conformance", "--target", "ts", "--", "node"], "not both"],
])("%j is wrong usage", (args, message) => {
  expect(errwire(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
