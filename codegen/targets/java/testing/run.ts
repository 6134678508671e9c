import { execFileSync } from "node:child_process";
import { delimiter, resolve } from "node:path";
import { scratchFolder } from "../../../../catalog/testing/folder.js";
import { compileJava, QUICK_START, runtimeClasses } from "../../../../conformance/languages/java.js";
import type { GeneratedFile } from "../../target.js";

/** Compiles these files against the runtime, runs the statements, and gives what they printed. */
export async function runJava(files: readonly GeneratedFile[], statements: string): Promise<string> {
  const main = { path: "Main.java", text: `class Main { public static void main(String[] args) {\n${statements}\n} }` };
  const runtime = await runtimeClasses(resolve(".cache/java/classes"));
  const classes = await compileJava(scratchFolder(), [...files, main], ["-cp", runtime]);
  const args = [...QUICK_START, "-Dfile.encoding=UTF-8", "-cp", [runtime, classes].join(delimiter), "Main"];
  return execFileSync("java", args, { encoding: "utf8" });
}
