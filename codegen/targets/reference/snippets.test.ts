import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import type { Entry } from "../../../catalog/model.js";
import { type Files, scratchFolder } from "../../../catalog/testing/folder.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { packageName } from "../go/names.js";
import { go } from "../go/target.js";
import { domainNames, packageName as javaPackage } from "../java/names.js";
import { java } from "../java/target.js";
import { runJava } from "../java/testing/run.js";
import { moduleName } from "../python/names.js";
import { python } from "../python/target.js";
import { stringLiteral } from "../rust/syntax.js";
import { crateFiles, errorsModule, RUNTIME } from "../rust/testing/crate.js";
import type { Target } from "../target.js";
import { ts } from "../ts/target.js";
import { exampleBody } from "./facts.js";
import { snippets } from "./snippets.js";
import { AWKWARD, domainsOf, SHOP } from "./testing/catalogs.js";

const NAMES = `domain: My-Shop.v2
errors:
  USER_GONE: { category: NotFound, message: Gone., name: Departed, details: { userId: string } }`;

const domains = domainsOf(...SHOP, AWKWARD, NAMES);
const entries = domains.flatMap((domain) => domain.entries).filter(({ visibility }) => visibility === "public");

const snippet = (entry: Entry, fence: string) => snippets(entry).find((each) => each.fence === fence)?.code ?? "";
/** The example response as a string literal, which `call` restores and raises. */
const body = (entry: Entry) => JSON.stringify(exampleBody(entry));

function project(target: Target, files: Files): string {
  return scratchFolder({ ...Object.fromEntries(target.render(domains).map((it) => [it.path, it.text])), ...files });
}

function run(cwd: string, program: string, args: string[], env = {}): string {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Each snippet prints the first detail, or else the message. */
function expectAllCaught(output: string): void {
  const lines = output.trimEnd().split("\n");
  expect(lines).toHaveLength(entries.length);
  for (const [at, entry] of entries.entries()) {
    const { details = {}, message } = JSON.parse(exampleBody(entry));
    expect(lines[at], entry.code).toContain([Object.values(details)[0] ?? message].flat()[0]);
  }
}

test("the TypeScript snippets compile, and catch their example responses", () => {
  const modules = entries.map((entry, at) => [
    `catch${at}.ts`,
    `import { decode } from "errwire";
import { catalog } from "./${entry.domain}.errors.js";
const call = () => Promise.reject(decode(${body(entry)}, { catalogs: [catalog] }));
${snippet(entry, "ts")}`,
  ]);
  const folder = project(ts, {
    ...Object.fromEntries(modules),
    "main.ts": entries.map((_, at) => `await import("./catch${at}.js");`).join("\n"),
    "package.json": '{ "type": "module" }',
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve(), join(folder, "node_modules/errwire"), "junction");
  const flags = "--strict --target es2022 --module nodenext --outDir out main.ts".split(" ");
  run(folder, process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...flags]);
  expectAllCaught(run(folder, process.execPath, ["out/main.js"]));
});

const goProgram = toolchain("go", "the test of the reference's Go snippets");
test.runIf(goProgram)("the Go snippets compile, and catch their example responses", () => {
  const blocks = entries.map(
    (entry) => `{
call := func() error { return errwire.Decode([]byte(${body(entry)}), ${packageName(entry.domain)}.Catalog) }
${snippet(entry, "go")}
}`,
  );
  const imports = ["errors", "fmt", "errwire", ...domains.map(({ name }) => `app/${packageName(name)}`)];
  const runtime = JSON.stringify(resolve("runtimes/go"));
  const folder = project(go, {
    "go.mod": `module app\ngo 1.24.0\nrequire errwire v0.0.0\nreplace errwire => ${runtime}\n`,
    "main.go": `package main\n${imports.map((path) => `import "${path}"\n`).join("")}func main() {\n${blocks.join("\n")}\n}`,
  });
  expectAllCaught(run(folder, goProgram ?? "", ["run", "."], { GOWORK: "off" }));
});

const pythonProgram = toolchain("python", "the test of the reference's Python snippets");
test.runIf(pythonProgram)("the Python snippets catch their example responses", () => {
  const blocks = entries.map(
    (entry) => `from ${moduleName(entry.domain)} import catalog
def call(): raise errwire.decode(${body(entry)}, catalogs=[catalog])
${snippet(entry, "python")}`,
  );
  const folder = project(python, { "main.py": `import errwire\n${blocks.join("\n")}\n` });
  expectAllCaught(run(folder, pythonProgram ?? "", ["-B", "main.py"], { PYTHONPATH: resolve("runtimes/python") }));
});

test.runIf(toolchain("java", "the test of the reference's Java snippets"))(
  "the Java snippets compile, and catch their example responses",
  async () => {
    const catalogs = domains.map((domain) => `${javaPackage(domain.name)}.${domainNames(domain).catalog}.INSTANCE`);
    const classes = entries.map((entry, at) => ({
      path: `Catch${at}.java`,
      text: `import ${javaPackage(entry.domain)}.${entry.name};
class Catch${at} {
static void call() { throw errwire.Errors.decode(${body(entry)}, ${catalogs.join(", ")}); }
static void run() { ${snippet(entry, "java")} }
}`,
    }));
    expectAllCaught(
      await runJava([...java.render(domains), ...classes], entries.map((_, at) => `Catch${at}.run();`).join("\n")),
    );
  },
);

const cargo = toolchain("rust", "the test of the reference's Rust snippets");
test.runIf(cargo)("the Rust snippets compile, and catch their example responses", { timeout: 900_000 }, () => {
  const blocks = entries.map(
    (entry) => `{
let call = async || Err::<(), _>(errwire::decode(${stringLiteral(exampleBody(entry))}, errors::CATALOGS));
${snippet(entry, "rust")}
}`,
  );
  const folder = scratchFolder({
    ...crateFiles("snippets", RUNTIME),
    ...errorsModule(domains),
    "src/main.rs": `mod errors;
fn main() {
let all = std::pin::pin!(async {\n${blocks.join("\n")}\n});
assert!(all.poll(&mut std::task::Context::from_waker(std::task::Waker::noop())).is_ready());
}`,
  });
  expectAllCaught(run(folder, "cargo", ["run", "--quiet"]));
});
