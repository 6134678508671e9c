import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import type { Domain, Field } from "../../catalog/model.js";
import { innermost } from "../../catalog/type-walk.js";
import { packagePath, readShipped } from "../../codegen/package-path.js";
import { domainNames, packageName } from "../../codegen/targets/java/names.js";
import { moduleFiles } from "../../codegen/targets/java/runtime.js";
import { java as target } from "../../codegen/targets/java/target.js";
import type { GeneratedFile } from "../../codegen/targets/target.js";
import { type Language, MissingToolchainError } from "./language.js";

const TESTEE = "conformance/testees/java";
const NEEDS_JAVA =
  "A JDK of version 17 or later was not found on the PATH. Install one, or leave java out of --target.";

/** The JVM then starts sooner, and none of these programs runs long enough to gain from more. */
export const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Writes sources into a folder, and compiles them into its subfolder `classes`. */
export async function compileJava(
  folder: string,
  files: readonly GeneratedFile[],
  options: readonly string[],
): Promise<string> {
  for (const each of new Set(files.map(({ path }) => dirname(join(folder, path)))))
    await mkdir(each, { recursive: true });
  for (const { path, text } of files) await writeFile(join(folder, path), text);
  await mkdir(join(folder, "classes"), { recursive: true });
  // A command line has no room for thousands of files.
  await writeFile(join(folder, "sources.txt"), files.map(({ path }) => path).join("\n"));
  const args = [...QUICK_START.map((flag) => `-J${flag}`), "--release", "17", "-encoding", "UTF-8", ...options];
  return new Promise((done, fail) => {
    execFile(
      "javac",
      [...args, "-d", "classes", "@sources.txt"],
      { cwd: folder, maxBuffer: 2 ** 26 },
      (error, _, stderr) => {
        if (!error) done(join(folder, "classes"));
        else if (error.code === "ENOENT" || /release version 17 not supported|invalid flag: --release/.test(stderr))
          fail(new MissingToolchainError(NEEDS_JAVA));
        else fail(new Error(`javac failed:\n${stderr.trim() || error.message}`));
      },
    );
  });
}

/** The classes of the core, the binary form and the testee. They are compiled once for each version of their sources. */
export async function runtimeClasses(cache: string): Promise<string> {
  const testee = globSync("**/*.java", { cwd: packagePath(TESTEE) }).sort();
  const files = [
    ...["core", "protobuf"].flatMap(moduleFiles),
    ...testee.map((path) => ({ path, text: readShipped(TESTEE, path) })),
  ];
  const built = join(cache, createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16));
  if (existsSync(built)) return built;
  await mkdir(cache, { recursive: true });
  const draft = await mkdtemp(join(cache, "draft-"));
  try {
    await rename(await compileJava(draft, files, ["-cp", "."]), built);
  } catch (error) {
    // Another run may have finished first.
    if (!existsSync(built)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return built;
}

/** What reflection cannot tell the testee. */
function listing(domains: readonly Domain[]): object {
  const fields = (all: readonly Field[]) =>
    all.map(({ name, type, optional }) => ({ name, optional, kind: innermost(type).kind }));
  const classOf = (domain: string, name: string) => `${packageName(domain)}.${name}`;
  const entries = domains.flatMap((domain) => domain.entries);
  const records = [
    ["errwire.standard.UnreadableError$Details", [{ name: "reason", kind: "string" }]],
    ...domains.flatMap(({ name, types }) =>
      types.flatMap((type) => (type.kind === "record" ? [[classOf(name, type.name), fields(type.fields)]] : [])),
    ),
    ...entries.flatMap(({ domain, name, details, context }) => [
      [`${classOf(domain, name)}$Details`, fields(details)],
      [`${classOf(domain, name)}$Context`, fields(context)],
    ]),
  ];
  return {
    catalogs: Object.fromEntries(
      domains.map((domain) => [domain.name, classOf(domain.name, domainNames(domain).catalog)]),
    ),
    errors: Object.fromEntries(entries.map(({ domain, code, name }) => [`${domain}/${code}`, classOf(domain, name)])),
    records: Object.fromEntries(records),
  };
}

export const java: Language = {
  name: "java",
  async prepare({ domains, folder, cache, progress }) {
    progress("compiling");
    const runtime = await runtimeClasses(cache);
    const files = target.render(domains);
    // A machine whose cache has the runtime may still have lost its JDK, and then this says so.
    const generated = await compileJava(folder, files.length > 0 ? files : [{ path: "None.java", text: "" }], [
      "-cp",
      runtime,
    ]);
    await writeFile(join(folder, "listing.json"), JSON.stringify(listing(domains)));
    const classPath = [runtime, generated].join(delimiter);
    // The JVM's own warnings would go to stdout.
    const quiet = ["-Xlog:disable", "-Xlog:all=warning:stderr"];
    return {
      program: "java",
      args: [...QUICK_START, ...quiet, "-cp", classPath, "testee.Main", join(folder, "listing.json")],
    };
  },
};
