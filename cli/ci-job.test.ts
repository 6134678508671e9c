import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratchFolder, writeFiles } from "../catalog/testing/folder.js";

const workflow = /```yaml\n(# \.github.*?)```/s.exec(readFileSync("docs/guides/conformance.md", "utf8"))?.[1] ?? "";
const steps: { run?: string }[] = parse(workflow).jobs.errors.steps;
const commands = steps.flatMap(({ run }) => /^npx errwire (.*)/.exec(run ?? "")?.[1] ?? []);

test("the manual's CI job passes a clean project, and fails a stale file and a breaking change", () => {
  const cwd = scratchFolder();
  const errwire = (line: string) => {
    const args = line.replace("$GITHUB_BASE_REF", "main").replaceAll('"', "").split(" ");
    return spawnSync(process.execPath, [resolve("dist/cli/errwire.js"), ...args], { cwd }).status;
  };
  const git = (line: string) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...line.split(" ")], { cwd });
  for (const line of ["init", "generate"]) errwire(line);
  for (const line of ["init -q", "add .", "commit -qm base", "update-ref refs/remotes/origin/main HEAD"]) git(line);
  expect(commands.map(errwire)).toEqual([0, 0, 0]);

  const catalog = readFileSync(join(cwd, "orders.errors.yaml"), "utf8");
  writeFiles(cwd, { "orders.errors.yaml": catalog.replace("status: 402", "status: 409") });
  expect(commands.map(errwire)).toEqual([1, 1, 1]);
  errwire("generate");
  expect(commands.map(errwire)).toEqual([0, 0, 1]);
}, 120_000);
