import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { QUICK_START } from "../conformance/languages/java.js";

export const CACHE = resolve(import.meta.dirname, "../.cache/java");
const DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";

/** With --quiet, a build that fails on a warning would not show it. */
const WARNINGS_ONLY = "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn";

/** Maven would print a colour code as it ends, even in batch mode. */
const NO_RESET = "-Djansi.noreset=true";

/** Error Prone reaches into the compiler. */
const COMPILER_ACCESS = [
  ..."api file main model parser processing tree util"
    .split(" ")
    .map((name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
  ..."code comp".split(" ").map((name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
];

/** Runs Maven to its end. It prints only what is wrong, and then this throws. */
export function maven(cwd: string, ...args: string[]): void {
  const MAVEN_OPTS = [process.env.MAVEN_OPTS ?? "", WARNINGS_ONLY, NO_RESET, ...QUICK_START, ...COMPILER_ACCESS].join(
    " ",
  );
  execFileSync("mvn", ["--batch-mode", ...args], {
    cwd,
    env: { ...process.env, MAVEN_OPTS },
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
}

/** The jar of google-java-format, which is fetched once. Later versions need a later JDK. */
export function formatter(): string {
  const jar = join(CACHE, "google-java-format-1.28.0-all-deps.jar");
  if (existsSync(jar)) return jar;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  const artifact = "com.google.googlejavaformat:google-java-format:1.28.0:jar:all-deps";
  maven(draft, `${DEPENDENCY_PLUGIN}:copy`, `-Dartifact=${artifact}`, "-DoutputDirectory=.");
  renameSync(join(draft, "google-java-format-1.28.0-all-deps.jar"), jar);
  rmSync(draft, { recursive: true });
  return jar;
}

/** With these arguments, Maven writes the class path of a project's dependencies to target/class-path. */
export const WRITE_CLASS_PATH = [
  `${DEPENDENCY_PLUGIN}:build-classpath`,
  "-Dmdep.outputFile=target/class-path",
  "-DincludeScope=runtime",
];
