import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../catalog/testing/folder.js";

const CATALOG = "domain: air\nerrors:\n  NO_SEAT: { category: NotFound, message: Gone., hint: Pick another. }\n";

function explain(input: string, ...args: string[]) {
  const options = { cwd: scratchFolder({ "elsewhere/air.yaml": CATALOG }), input, encoding: "utf8" } as const;
  return spawnSync(process.execPath, [resolve("dist/cli/errwire.js"), "explain", ...args], options);
}

test("it reads a pipe, with the catalog that a flag names", () => {
  const result = explain(
    "HTTP/1.1 404 Not Found\r\nX-Error-Code: air/NO_SEAT\r\n\r\n",
    "--catalog",
    "elsewhere/air.yaml",
  );
  expect(result).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("Pick another.") });
});

test("it exits with 1 where it finds no error, and with 2 for wrong usage", () => {
  expect(explain("", "NO_SEAT")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("--catalog") });
  expect(explain("").status).toBe(2);
});
