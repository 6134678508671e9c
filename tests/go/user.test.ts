import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { toolchain } from "../../scripts/toolchain.js";
import { docExamples } from "../testing/doc-examples.js";
import { emptyFolder, install, pack, ROOT, run } from "../testing/user-project.js";

const PAGE = ["go", "go-frameworks"]
  .map((name) => readFileSync(join(ROOT, `docs/languages/${name}.md`), "utf8"))
  .join("");
const WITH_FRAMEWORKS = /^docs\/languages\/go-(recipes|frameworks)\.md/;

/** The page's command that starts so, as its words. */
function command(start: string): [string, ...string[]] {
  const [program, ...args] =
    PAGE.split("\n")
      .find((line) => line.startsWith(start))
      ?.split(" ") ?? [];
  if (!program) throw new Error(`The manual has no command that starts with ${start}`);
  return [program, ...args];
}

describe.runIf(toolchain("go", "the Go manual and the packed Go runtime"))("a Go user", { timeout: 600_000 }, () => {
  let home: string;
  let project: string;

  beforeAll(async () => {
    home = emptyFolder();
    project = join(home, "shop");
    mkdirSync(project);
    symlinkSync(ROOT, join(home, "errwire"), "junction");
    await install(project, await pack(home));
    await run(project, "npx", "errwire", "init");
    await run(project, ...command("npx errwire generate"));
  });
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  /** Compiles the examples of some pages in a new module, and runs those that say what they print. */
  async function tryExamples(isChosen: (place: string) => boolean, setUp: () => Promise<unknown>) {
    const chosen = (fence: string) => docExamples(fence).filter(({ place }) => isChosen(place));
    const examples = [...chosen("go run"), ...chosen("go check")];
    expect(examples.length).toBeGreaterThan(3);
    for (const name of ["go.mod", "go.sum", "examples"]) rmSync(join(project, name), { force: true, recursive: true });
    for (const [at, { code }] of examples.entries()) {
      mkdirSync(join(project, `examples/${at}`), { recursive: true });
      writeFileSync(join(project, `examples/${at}/main.go`), code);
    }
    await run(project, "go", "mod", "init", "example.com/shop");
    await setUp();
    await run(project, ...command("go mod tidy"));

    expect(await run(project, "gofmt", "-l", "examples")).toBe("");
    await run(project, "go", "vet", "./...");
    for (const [at, { output, place }] of chosen("go run").entries()) {
      expect(await run(project, "go", "run", `./examples/${at}`), place).toBe(output);
    }
  }

  const addRuntime = (place: string) =>
    run(project, ...command(`go mod edit -require=errwire@v0.0.0 -replace=errwire=${place}`));

  test.each(["./node_modules", "../errwire"])("runs the manual's examples with the runtime in %s", (place) =>
    tryExamples(
      (page) => !WITH_FRAMEWORKS.test(page),
      () => addRuntime(place),
    ),
  );

  test("runs the examples that need frameworks, at the versions that the twins pin", () =>
    tryExamples(
      (page) => WITH_FRAMEWORKS.test(page),
      async () => {
        const pins = readFileSync(join(ROOT, "tests/twins/go/go.mod"), "utf8").matchAll(/^\t(\w+\.\S+) (v\S+)/gm);
        await run(project, "go", "mod", "edit", ...[...pins].map(([, name, version]) => `-require=${name}@${version}`));
        await addRuntime("./node_modules");
        const adapter = command("go mod edit -require=errwire/errwiregin");
        for (const name of ["gin", "echo", "gateway", "connect"]) {
          await run(project, adapter[0], ...adapter.slice(1).map((word) => word.replaceAll("gin", name)));
        }
      },
    ));

  test("verifies a catalog between TypeScript and Go, from the packed package", async () => {
    await run(project, "npx", "errwire", "generate");
    const report = await run(project, "npx", "errwire", "verify", "--target", "ts,go");
    expect(report.match(/from (ts|go) +ok 2\/2 +ok 2\/2/g)).toHaveLength(4);
  });
});
