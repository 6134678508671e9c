// How a release's stored program runs against today's runtime. Each gives what it printed.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { writeFiles } from "../../../catalog/testing/folder.js";
import { crateFiles, RUNTIME } from "../../../codegen/targets/rust/testing/crate.js";
import { wholeRuntime } from "../../../scripts/java-program.js";
import { devPython } from "../../../scripts/python-env.js";
import { ROOT, run, tool } from "../../testing/user-project.js";

const STRICT = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";

/** Makes the folder a project that has today's errwire, and type-checks a file in it. */
export async function compile(folder: string, file: string, frameworks: readonly string[] = []): Promise<void> {
  const link = (from: string, name: string) => symlinkSync(from, join(folder, "node_modules", name), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  mkdirSync(join(folder, "node_modules"));
  link(ROOT, "errwire");
  link(join(ROOT, "node_modules/@types"), "@types");
  for (const name of frameworks) link(join(ROOT, "tests/twins/ts/node_modules", name), name);
  await run(folder, tool("tsc"), ...STRICT.split(" "), file);
}

export const programs = {
  async typescript(folder: string, files: readonly string[]): Promise<string> {
    await compile(folder, "programs/main.ts");
    return run(folder, tool("tsx"), "programs/main.ts", ...files);
  },
  go(folder: string, files: readonly string[]): Promise<string> {
    const runtime = JSON.stringify(join(ROOT, "runtimes/go"));
    writeFileSync(
      join(folder, "go.mod"),
      `module frozen\ngo 1.24.0\nrequire errwire v0.0.0\nreplace errwire => ${runtime}\n`,
    );
    // Without the sums, Go would ask the network for them.
    cpSync(join(ROOT, "runtimes/go/go.sum"), join(folder, "go.sum"));
    return run(folder, "go", "run", "-mod=mod", "./programs", ...files);
  },
  python(folder: string, files: readonly string[]): Promise<string> {
    cpSync(join(folder, "gen/python"), join(folder, "programs"), { recursive: true });
    return run(folder, devPython(), "programs/main.py", ...files);
  },
  async java(folder: string, files: readonly string[]): Promise<string> {
    const { classes, libraries } = await wholeRuntime();
    const classPath = ["-cp", ["classes", classes, libraries].join(delimiter)];
    const sources = ["-encoding", "UTF-8", "-sourcepath", "gen/java", "programs/Main.java"];
    await run(folder, "javac", ...classPath, "-d", "classes", ...sources);
    return run(folder, "java", ...classPath, "Main", ...files);
  },
  rust(folder: string, files: readonly string[]): Promise<string> {
    const program = `[[bin]]\nname = "${basename(folder)}"\npath = "programs/main.rs"\n`;
    const runtime = RUNTIME.replace(" }", ', features = ["binary"] }');
    writeFiles(folder, crateFiles(basename(folder), runtime + program));
    return run(folder, "cargo", "run", "--quiet", "--", ...files);
  },
};
