import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { writeFiles } from "../../catalog/testing/folder.js";
import { goRuntime } from "../../codegen/targets/go/runtime.js";
import { toolchain } from "../../scripts/toolchain.js";
import { generateAndUninstall, manualConfig } from "../testing/own-runtime.js";
import { emptyFolder, pack, ROOT, run } from "../testing/user-project.js";

const RUNTIME = join(ROOT, "runtimes/go");

/** A module with the versions that the runtime is tested with, where `go mod tidy` would take the latest. */
function moduleFiles(name: string) {
  const texts = (file: string) =>
    globSync([file, `errwire*/${file}`], { cwd: RUNTIME, absolute: true }).map((path) => readFileSync(path, "utf8"));
  const required = new Set(texts("go.mod").flatMap((text) => text.match(/(?<=^\t|^require )\S+\.\S+ v\S+/gm) ?? []));
  return {
    "go.mod": `module ${name}\n\ngo 1.24.0\n\nrequire (\n${[...required].join("\n")}\n)\n`,
    "go.sum": texts("go.sum").join(""),
  };
}

describe.runIf(toolchain("go", "copies of the Go runtime"))("without node_modules", { timeout: 600_000 }, () => {
  let home: string;
  let tarball: string;

  /** From here on Go fetches from the library's release and from what it has already fetched, into an empty cache. */
  async function fetchFromRelease() {
    const fetched = join((await run(home, "go", "env", "GOMODCACHE")).trim(), "cache/download");
    vi.stubEnv("GOPROXY", [join(home, "proxy"), fetched].map((folder) => pathToFileURL(folder)).join(","));
    vi.stubEnv("GOSUMDB", "off");
    vi.stubEnv("GOMODCACHE", join(home, "modules"));
    vi.stubEnv("GOFLAGS", "-modcacherw -buildvcs=false");
  }

  beforeAll(async () => {
    home = emptyFolder();
    tarball = await pack(home);
    const library = join(home, "shop");
    await generateAndUninstall(library, tarball, {
      "errwire.yaml": manualConfig("go"),
      "cmd/tool/main.go": readFileSync(join(import.meta.dirname, "testdata/tool/main.go")),
      ...moduleFiles("example.com/shop"),
    });
    await run(library, "go", "mod", "tidy");

    const release = join(home, "proxy/example.com/shop/@v");
    const module = readFileSync(join(library, "go.mod"));
    writeFiles(release, { list: "v1.0.0\n", "v1.0.0.info": '{"Version":"v1.0.0"}', "v1.0.0.mod": module });
    await run(library, "git", "init");
    await run(library, "git", "add", ".");
    const tree = (await run(library, "git", "write-tree")).trim();
    await run(library, "git", "archive", "--prefix=example.com/shop@v1.0.0/", "-o", join(release, "v1.0.0.zip"), tree);
  });
  afterEach(() => vi.unstubAllEnvs());
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  test("go install builds a tool from the library's release", async () => {
    await fetchFromRelease();
    vi.stubEnv("GOBIN", join(home, "bin"));
    await run(home, "go", "install", "example.com/shop/cmd/tool@v1.0.0");
    expect(await run(home, join(home, "bin/tool"))).toBe("true Cart 7 was not found.\n");
  });

  test("a module with a copy of its own imports the library, and the copies read each other's errors", async () => {
    const app = join(home, "app");
    const runtime = "runtime: { out: internal/errs, name: example.com/app/internal/errs, with: [protobuf] }";
    await generateAndUninstall(app, tarball, {
      "errwire.yaml": manualConfig("go").replace(/runtime: .*/, runtime),
      "go.mod": "module example.com/app\n\ngo 1.24.0\n\nrequire example.com/shop v1.0.0\n",
    });
    cpSync(join(import.meta.dirname, "testdata/app"), app, { recursive: true });
    await fetchFromRelease();
    expect(await run(app, "go", "test", "-mod=mod", ".")).toMatch(/^ok\s+example.com\/app\s+[\d.]+s\n$/);
  });

  test("a copy with every part passes gofmt and vet", async () => {
    const folder = join(home, "all");
    // The name sorts among the other modules' paths, where errwire's stood before them.
    const runtime = `runtime: { out: rt, name: go.example.com/all/rt, with: [${goRuntime.parts()}] }`;
    await generateAndUninstall(folder, tarball, {
      "errwire.yaml": manualConfig("go").replace(/runtime: .*/, runtime),
      ...moduleFiles("go.example.com/all"),
    });
    const packagesIn = (cwd: string) =>
      globSync("errwire*", { cwd, onlyDirectories: true, expandDirectories: false }).sort();
    expect(packagesIn(join(folder, "rt"))).toEqual(packagesIn(RUNTIME));
    expect(await run(folder, "gofmt", "-l", ".")).toBe("");
    await run(folder, "go", "vet", "-mod=mod", "./...");
  });
});
