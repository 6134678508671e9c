// Builds the checkout's Java programs against its runtime, with nothing installed into Maven's local repository.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { javaRuntime } from "../codegen/targets/java/runtime.js";
import { compileJava } from "../conformance/languages/java.js";
import { CACHE, maven, WRITE_CLASS_PATH } from "./maven.js";

const OWN_DEPENDENCY = /<dependency>\s*<groupId>errwire<.*?<\/dependency>/gs;
const ANNOTATIONS = /<dependency>\s*<groupId>org\.jspecify<.*?<\/dependency>/s;

/** A folder that is made once for each input. Test files run side by side, so it appears whole or not at all. */
async function cached(input: unknown, make: (draft: string) => unknown): Promise<string> {
  const folder = join(CACHE, createHash("sha256").update(JSON.stringify(input)).digest("hex").slice(0, 16));
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  try {
    await make(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The classes of every module, and the class path that they were compiled with. */
export async function wholeRuntime(): Promise<{ classes: string; libraries: string; pom: string }> {
  const files = javaRuntime.copy("checkout:runtime", javaRuntime.parts());
  const folder = await cached(files, (draft) => {
    for (const { path, text } of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), text);
    }
    maven(draft, "compile", ...WRITE_CLASS_PATH.filter((each) => !each.includes("Scope")));
  });
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  return { classes: join(folder, "target/classes"), libraries: read("target/class-path"), pom: read("pom.xml") };
}

/** Compiles a Maven project's `src/main/java`, and gives the class path that runs it. */
export async function buildJava(project: string): Promise<string> {
  const runtime = await wholeRuntime();
  const pom = readFileSync(join(project, "pom.xml"), "utf8")
    .replace(OWN_DEPENDENCY, "")
    .replace(/^ {2}<dependencies>/m, (start) => start + ANNOTATIONS.exec(runtime.pom)?.[0]);
  const resolved = await cached(pom, (draft) => {
    writeFileSync(join(draft, "pom.xml"), pom);
    maven(draft, ...WRITE_CLASS_PATH);
  });
  const libraries = [runtime.classes, readFileSync(join(resolved, "target/class-path"), "utf8")].join(delimiter);
  const files = globSync("src/main/java/**/*.java", { cwd: project })
    .sort()
    .map((path) => ({ path, text: readFileSync(join(project, path), "utf8") }));
  const built = await cached([files, libraries], (draft) =>
    compileJava(draft, files, ["-parameters", "-cp", libraries]),
  );
  return [join(built, "classes"), join(project, "src/main/resources"), libraries].join(delimiter);
}
