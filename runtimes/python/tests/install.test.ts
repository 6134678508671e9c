import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { pythonIn } from "../../../conformance/languages/python-venv.js";
import { devPython } from "../../../scripts/python-env.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { docExamples } from "../../../tests/testing/doc-examples.js";
import { emptyFolder, install, pack, ROOT, run } from "../../../tests/testing/user-project.js";

const system = toolchain("python", "installing the Python package as a user") ?? "";
const [fromPackage = "", fromCheckout = ""] = [
  ...readFileSync(join(ROOT, "docs/languages/python.md"), "utf8").matchAll(/^pip install "?(.*?)"?$/gm),
].map(([, path]) => path);

describe.runIf(system)("outside the checkout", () => {
  let outer: string;
  let project: string;
  const errwire = (...args: string[]) => run(project, "npx", "errwire", ...args);

  async function virtualenv(name: string, requirement: string) {
    await run(project, system, "-m", "venv", name);
    const python = (...args: string[]) => run(project, pythonIn(join(project, name)), ...args);
    await python("-m", "pip", "install", "--no-compile", requirement);
    const examples = docExamples("python run");
    expect(examples.length).toBeGreaterThan(1);
    for (const { place, code, output } of examples) expect(await python("-c", code), place).toBe(output);
    return python;
  }

  beforeAll(async () => {
    outer = emptyFolder();
    project = join(outer, "project");
    mkdirSync(project);
    symlinkSync(ROOT, join(outer, "errwire"), "junction");
    await install(project, await pack(outer));
    await errwire("init");
    await errwire("generate");
    await errwire("generate", "--target", "python", "--out", "gen");
  });
  afterEach(() => vi.unstubAllEnvs());
  afterAll(() => rmSync(outer, { recursive: true }));

  test("the npm package's copy runs the manual's examples, with no dependency", async () => {
    const python = await virtualenv("core", fromPackage);
    expect(await python("-m", "pip", "freeze")).toMatch(/^errwire[ =].*\n$/);
    const program = `import errwire.asgi, errwire.http, errwire.logging, errwire.wsgi, importlib.resources
print(importlib.resources.files("errwire").joinpath("py.typed").is_file())`;
    expect(await python("-c", program)).toBe("True\n");
  });

  test("a checkout runs them, and its extra is enough for gRPC", async () => {
    const python = await virtualenv("full", fromCheckout);
    const program = `import errwire.grpc, errwire.protobuf as binary
print(binary.decode_binary(binary.encode_binary(errwire.GoneError())).code)`;
    expect(await python("-c", program)).toBe("GONE\n");
  });

  test("the manual's examples pass mypy", async () => {
    const files = [...docExamples("python run"), ...docExamples("python check")].map(({ code }, at) => {
      writeFileSync(join(project, `example_${at}.py`), code);
      return `example_${at}.py`;
    });
    expect(await run(project, devPython(), "-m", "mypy", "--strict", ...files)).toContain("Success");
  });

  test("verify sets up Python in a cache of its own", async () => {
    vi.stubEnv("ERRWIRE_CACHE", join(outer, "cache"));
    expect(await errwire("verify", "--target", "ts,python")).toContain("2 of 2 codes verified in ts, python.");
    const cached = globSync("cache/python/*/pyvenv.cfg", { cwd: outer });
    expect(cached).toHaveLength(1);
  });
});
