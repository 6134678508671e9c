import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../../catalog/testing/folder.js";
import { crateFiles, everyDependency } from "../../codegen/targets/rust/testing/crate.js";
import { toolchain } from "../../scripts/toolchain.js";
import { docExamples } from "../testing/doc-examples.js";
import { generateAndUninstall, manualConfig } from "../testing/own-runtime.js";
import { emptyFolder, install, pack, ROOT, run } from "../testing/user-project.js";

/** The command of the page that starts so, as its words. */
function command(page: string, start: string): [string, ...string[]] {
  const lines = readFileSync(join(ROOT, "docs", page), "utf8").split("\n");
  const [program, ...args] = lines.find((line) => line.startsWith(start))?.split(" ") ?? [];
  if (!program) throw new Error(`${page} has no command that starts with ${start}`);
  return [program, ...args];
}

describe.runIf(toolchain("rust", "the Rust manual and the packed crate"))("a Rust user", { timeout: 900_000 }, () => {
  const runnable = docExamples("rust run");
  let home: string;
  let project: string;
  let tarball: string;

  beforeAll(async () => {
    home = emptyFolder();
    project = join(home, "shop");
    mkdirSync(project);
    tarball = await pack(home);
    await install(project, tarball);
    await run(project, "npx", "errwire", "init");
    await run(project, ...command("languages/rust.md", "npx errwire generate"));
  });
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  test("installs as the manual says, gets no other crate, and runs the first example", async () => {
    const [{ code, output }] = runnable;
    writeFiles(project, { ...crateFiles("shop", ""), "src/main.rs": code });
    await run(project, ...command("languages/rust.md", "cargo add errwire"));
    expect(await run(project, "cargo", "run", "--quiet")).toBe(output);
    expect((await run(project, "cargo", "tree", "--prefix", "none")).match(/^\S+/gm)).toEqual(["shop", "errwire"]);
  });

  test("runs and lints every example of the manual", async () => {
    const examples = [...runnable, ...docExamples("rust check")];
    expect(docExamples("rust(?! (?:run|check)$)[^\\n]*").map(({ place }) => place)).toEqual([]);
    // Each program lies beside the generated module, as main.rs does.
    const programs = examples.map((_, at) => `[[bin]]\nname = "example-${at}"\npath = "src/example_${at}.rs"\n`);
    writeFiles(project, {
      ...crateFiles("manual", everyDependency("node_modules/errwire/runtimes/rust") + programs.join("")),
      ...Object.fromEntries(examples.map(({ code }, at) => [`src/example_${at}.rs`, code])),
    });
    await run(project, "cargo", "fmt", "--check");
    await run(project, "cargo", "clippy", "--", "-D", "warnings");
    for (const [at, { output, place }] of runnable.entries()) {
      expect(await run(project, "cargo", "run", "--quiet", "--bin", `example-${at}`), place).toBe(output);
    }
  });

  test("builds without node_modules, on a copy of the runtime under a name of their own", async () => {
    const folder = join(home, "own");
    await generateAndUninstall(folder, tarball, {
      ...crateFiles("own", ""),
      "errwire.yaml": manualConfig("rust"),
      "src/main.rs": `mod errors;

fn main() {
    let sent = errwire::binary::encode(&errors::payments::CartNotFoundError::new("7").into());
    println!("{}", errwire::binary::decode(&sent, errors::CATALOGS));
}
`,
    });
    await run(folder, ...command("guides/runtime.md", "cargo add"));
    await run(folder, "cargo", "fmt", "--all", "--check");
    expect(await run(folder, "cargo", "run", "--quiet")).toBe("Cart 7 was not found.\n");
  });

  test("verifies a catalog between TypeScript and Rust, from the packed package", async () => {
    await run(project, "npx", "errwire", "generate");
    const report = await run(project, "npx", "errwire", "verify", "--target", "ts,rust");
    expect(report.match(/from (ts|rust) +ok 2\/2 +ok 2\/2/g)).toHaveLength(4);
  });
});
