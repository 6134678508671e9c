import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { smallCatalog } from "../../catalog/testing/catalog.js";
import { type Files, listFiles, scratchFolder, writeFiles } from "../../catalog/testing/folder.js";
import { type BreakingOptions, breaking } from "./breaking.js";
import { edit, ORDERS } from "./testing/versions.js";

const COMMAND = resolve("dist/cli/errwire.js");
const config = (glob: string) => `catalogs: ["${glob}"]\n`;
const PROJECT = {
  "errwire.yaml": config("api/*.yaml"),
  "api/orders.yaml": ORDERS,
  "api/stock.yaml": smallCatalog("stock"),
};
const BROKEN = edit("int64?", "int64");

function git(cwd: string, ...args: string[]): void {
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd, stdio: "pipe" });
}

function commit(cwd: string): string {
  git(cwd, "add", "-A");
  git(cwd, "commit", "--allow-empty", "-m", "Release");
  return cwd;
}

function repository(files: Files): string {
  const cwd = scratchFolder(files);
  git(cwd, "init", "-b", "main");
  return commit(cwd);
}

function rules(cwd: string, options: Partial<BreakingOptions> = {}): string[] {
  return breaking({ against: "main", cwd, ...options }).findings.map(({ rule, place }) =>
    `${rule} ${place?.file ?? ""}`.trim(),
  );
}

function errwire(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, "breaking", ...args], { cwd, encoding: "utf8" });
}

test("a ref is read by its own config, so a moved file is safe and a deleted one is seen", () => {
  const cwd = repository(PROJECT);
  renameSync(join(cwd, "api"), join(cwd, "contracts"));
  writeFiles(cwd, { "errwire.yaml": config("contracts/*.yaml") });
  expect(rules(cwd)).toEqual([]);
  rmSync(join(cwd, "contracts/stock.yaml"));
  expect(rules(cwd)).toEqual(["domain-removed main:api/stock.yaml"]);
});

test("the order of required details counts only where Java is generated", () => {
  const cwd = repository(PROJECT);
  writeFiles(cwd, { "api/orders.yaml": edit(/( +orderId.*\n)(.*\n)(.*\n)/, "$3$2$1") });
  expect(rules(cwd)).toEqual([]);
  appendFileSync(join(cwd, "errwire.yaml"), "targets: [{ target: java, out: gen }]\n");
  expect(rules(cwd)).toEqual(["order-changed api/orders.yaml"]);
  writeFiles(cwd, { "api/orders.yaml": edit(/( +orderId.*\n)( +total.*\n)/, "$2$1") });
  expect(rules(cwd)).toEqual([]);
});

test("a project that moved with its config is still compared", () => {
  const cwd = repository({
    "old/errwire.yaml": config("*.json"),
    "old/a.json": ORDERS,
    "old/b.json": smallCatalog("b"),
  });
  renameSync(join(cwd, "old"), join(cwd, "new"));
  rmSync(join(cwd, "new/b.json"));
  expect(rules(join(cwd, "new"))).toEqual(["domain-removed main:../old/b.json"]);
});

test("it works from a subfolder, with spaces, accents, links and UTF-16", () => {
  const cwd = scratchFolder({
    "my shop/errwire.yaml": config("les défauts/*.yaml"),
    "my shop/les défauts/a b.yaml": Buffer.from(`\ufeff${ORDERS.replaceAll("\n", "\r\n")}`, "utf16le"),
    "stock/stock.yaml": smallCatalog("stock"),
  });
  const folder = join(cwd, "my shop/les défauts");
  symlinkSync("../../stock/stock.yaml", join(folder, "link.yaml"));
  git(cwd, "init", "-b", "main");
  writeFiles(commit(cwd), {
    "my shop/les défauts/a b.yaml": BROKEN,
    "stock/stock.yaml": smallCatalog("stock", "OTHER"),
  });
  expect(rules(folder)).toEqual(["detail-made-required a b.yaml", "code-removed link.yaml"]);
});

test("a named catalog is compared with its domain alone, wherever that was", () => {
  const cwd = repository(PROJECT);
  rmSync(join(cwd, "api"), { recursive: true });
  writeFiles(cwd, { "api/moved.yaml": BROKEN });
  const accept = ["code-removed stock/GONE_AWAY"];
  expect(rules(cwd, { catalogs: ["api/moved.yaml"], accept })).toEqual(["detail-made-required api/moved.yaml"]);
});

test("without a config, deleted and moved catalogs are seen too", () => {
  const cwd = repository({
    "far/orders.errors.yaml": ORDERS,
    "b.errors.yaml": smallCatalog("b"),
    "else/c.errors.yaml": smallCatalog("c"),
  });
  rmSync(join(cwd, "far"), { recursive: true });
  rmSync(join(cwd, "b.errors.yaml"));
  writeFiles(cwd, { "orders.errors.yaml": BROKEN });
  expect(rules(cwd)).toEqual(["domain-removed main:b.errors.yaml", "detail-made-required orders.errors.yaml"]);
});

test("a ref without catalogs, or without some, passes with a warning", () => {
  const cwd = repository({ "notes.txt": "" });
  writeFiles(cwd, PROJECT);
  expect(rules(cwd)).toEqual(["empty-baseline"]);
  writeFiles(cwd, {
    ".gitignore": "vendor",
    "vendor/v.yaml": smallCatalog("v"),
    "errwire.yaml": "catalogs: [api/*.yaml, vendor/*.yaml]",
  });
  expect(rules(commit(cwd))).toEqual(["no-catalog main:errwire.yaml"]);
});

test("a version that does not compile is never taken for an empty one", () => {
  const cwd = repository({ ...PROJECT, "api/orders.yaml": edit("NotFound", "Lost") });
  expect(rules(cwd)).toEqual(["invalid-value api/orders.yaml"]);
  writeFiles(cwd, PROJECT);
  expect(rules(cwd)).toEqual(["invalid-value main:api/orders.yaml"]);
});

test("no repository, an unknown ref, an option and a shallow clone are each explained", () => {
  expect(() => rules(scratchFolder(PROJECT))).toThrow("not in a git repository");
  const cwd = commit(repository(PROJECT));
  expect(() => rules(cwd, { against: "mian" })).toThrow("no branch, tag or commit");
  expect(() => rules(cwd, { against: "--all" })).toThrow("does not start with -");
  const clone = scratchFolder();
  git(clone, "clone", "--depth", "1", pathToFileURL(cwd).href, ".");
  expect(() => rules(clone, { against: "HEAD~1" })).toThrow(/shallow clone.*fetch-depth: 0/);
  git(clone, "branch", "-m", "work");
  expect(() => rules(clone)).toThrow("did you mean origin/main?");
});

test("a file or a folder needs no repository", () => {
  const cwd = scratchFolder({ "orders.errors.yaml": BROKEN, "v1/orders.errors.yaml": ORDERS });
  for (const against of ["v1", "v1/orders.errors.yaml"]) {
    expect(rules(cwd, { against })).toEqual(["detail-made-required orders.errors.yaml"]);
  }
  const flag = /--accept "(.+)"/.exec(errwire(cwd, "--against", "v1").stdout)?.[1] ?? "";
  expect(errwire(cwd, "--against", "v1", "--accept", flag).status).toBe(0);
});

test("what the report says to add makes the command pass, and warns once it is released", () => {
  const cwd = repository(PROJECT);
  writeFiles(cwd, { "api/orders.yaml": BROKEN });
  const files = listFiles(cwd);
  const { status, stdout } = errwire(cwd, "--against", "main");
  expect([status, listFiles(cwd)]).toEqual([1, files]);
  appendFileSync(join(cwd, "errwire.yaml"), stdout.slice(stdout.indexOf("\nbreaking:\n")));
  expect(errwire(cwd, "--against", "main")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 accepted") });
  expect(rules(commit(cwd))).toEqual(["unused-acceptance errwire.yaml"]);
  writeFiles(cwd, { "api/orders.yaml": ORDERS });
  const { summary } = breaking({ against: "main", cwd });
  appendFileSync(join(cwd, "errwire.yaml"), summary.slice(summary.lastIndexOf("\n")));
  expect(rules(cwd)).toEqual(["unused-acceptance errwire.yaml"]);
  expect(errwire(cwd, "--against", "nope").status).toBe(2);
});

test.each([
  ["text", "api/orders.yaml:9:7: error detail-made-required"],
  ["json", '"rule": "detail-made-required"'],
  ["github", "::error file=api/orders.yaml,line=9,"],
  ["junit", '<failure type="detail-made-required"'],
])("the %s report holds the finding and its key", (format, piece) => {
  const cwd = repository(PROJECT);
  writeFiles(cwd, { "api/orders.yaml": BROKEN });
  const { stdout } = errwire(cwd, "--against", "main", "--format", format);
  expect(stdout).toContain(piece);
  expect(stdout).toContain("detail-made-required orders/ORDER_GONE total");
});
