import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { docExamples } from "./testing/doc-examples.js";
import { emptyFolder, install, pack, ROOT, run, tool } from "./testing/user-project.js";

const scratch = emptyFolder();
const user = join(scratch, "packed");
let tarball = "";

async function start(folder, source) {
  mkdirSync(folder);
  await install(folder, source);
  await run(folder, "npx", "errwire", "init");
  await run(folder, "npx", "errwire", "generate");
  return run(folder, "npx", "errwire", "verify");
}

beforeAll(async () => {
  tarball = await pack(scratch);
  await start(user, tarball);
});
afterAll(() => rmSync(scratch, { recursive: true }));

it("brings one dependency with it", () => {
  const installed = readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."));
  expect(installed).toEqual(["@bufbuild", "errwire"]);
  expect(readdirSync(join(user, "node_modules/@bufbuild"))).toEqual(["protobuf"]);
});

it("passes publint and attw", async () => {
  expect(await run(ROOT, tool("publint"), "--strict", tarball)).toContain("All good");
  expect(await run(ROOT, tool("attw"), tarball)).toContain("No problems found");
});

it.each(["module", "commonjs"])("runs the README's first example in a project of type %s", async (type) => {
  const [{ place, code, output }] = docExamples("ts run");
  expect(place).toMatch(/^README/);
  const folder = join(user, type);
  cpSync(join(user, "gen"), join(folder, "gen"), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(folder, "main.ts"), code);
  await run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "main.ts");
  expect(await run(folder, "node", "main.js")).toBe(output);
});

it("installs from a git URL", { timeout: 600_000 }, async () => {
  const clone = join(scratch, "clone");
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(Boolean)) cpSync(join(ROOT, file), join(clone, file));
  await run(clone, "git", "init");
  await run(clone, "git", "add", ".");
  await run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "copy");
  expect(await start(join(scratch, "from-git"), `git+${pathToFileURL(clone)}`)).toContain("2 of 2 codes verified");
});
