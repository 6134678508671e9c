// Follows the manual in a folder outside the checkout, with the packed package.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../../catalog/testing/folder.js";
import { javaRuntime } from "../../codegen/targets/java/runtime.js";
import { QUICK_START } from "../../conformance/languages/java.js";
import { maven, WRITE_CLASS_PATH } from "../../scripts/maven.js";
import { toolchain } from "../../scripts/toolchain.js";
import { docExamples } from "../testing/doc-examples.js";
import { generateAndUninstall, manualConfig } from "../testing/own-runtime.js";
import { emptyFolder, install, pack, run } from "../testing/user-project.js";

const own = (name: string) => readFileSync(join(import.meta.dirname, name), "utf8");
const pomWith = (dependencies: string) => own("pom.xml").replace("<!-- dependencies -->", dependencies);
const classOf = ({ code }: { code: string }) => /public class (\w+)/.exec(code)?.[1] ?? "";
const shown = (fence: string, page: string) =>
  docExamples(fence)
    .filter(({ place }) => place.startsWith(page))
    .map(({ code }) => code);

/** A service brings these itself. */
const FRAMEWORKS = ["org.springframework.boot:spring-boot-starter-web:3.5.16", "io.grpc:grpc-api:1.85.1"]
  .map((it) => it.split(":"))
  .map(
    ([group, artifact, version]) =>
      `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`,
  )
  .map((it) => `<dependency>${it}</dependency>`)
  .join("");

/** The arguments of the page's Maven command. */
const mavenCommand = (page: string) => /^mvn (.*)$/m.exec(shown("sh", page).join(""))?.[1]?.split(" ") ?? [];

test("the manual's Java is all marked to be run or compiled", () => {
  expect(docExamples("java(?! (?:run|check)$)[^\\n]*").map(({ place }) => place)).toEqual([]);
});

const present = toolchain("java", "a Java user's project") && toolchain("maven", "a Java user's project");

describe.runIf(present)("a Maven project", { timeout: 600_000 }, () => {
  const runnable = docExamples("java run");
  let home: string;
  let shop: string;
  let tarball: string;

  const mvn = (cwd: string, ...args: string[]) => maven(cwd, `-Dmaven.repo.local=${join(home, "repository")}`, ...args);

  function start(cwd: string, main: string): Promise<string> {
    const classPath = ["target/classes", readFileSync(join(cwd, "target/class-path"), "utf8")].join(delimiter);
    return run(cwd, "java", ...QUICK_START, "-cp", classPath, main);
  }

  /** A repository of the test's own, so that nothing is installed on the machine. It shares others' artifacts. */
  function makeRepository(): void {
    mkdirSync(join(home, "repository/com"), { recursive: true });
    for (const parent of ["", "com"]) {
      const shared = join(homedir(), ".m2/repository", parent);
      for (const name of existsSync(shared) ? readdirSync(shared) : []) {
        if (!["errwire", "com", "example"].includes(name))
          symlinkSync(join(shared, name), join(home, "repository", parent, name), "junction");
      }
    }
  }

  beforeAll(async () => {
    home = emptyFolder();
    shop = join(home, "shop");
    makeRepository();
    tarball = await pack(home);
    const examples = [...runnable, ...docExamples("java check")].map((it) => [
      `src/main/java/${classOf(it)}.java`,
      it.code,
    ]);
    writeFiles(shop, {
      "pom.xml": pomWith(shown("xml", "docs/languages/java").join("") + FRAMEWORKS),
      ...Object.fromEntries(examples),
    });
    await install(shop, tarball);
    await run(shop, "npx", "errwire", "init");
    writeFiles(shop, { "errwire.yaml": shown("yaml", "docs/languages/java.md")[0] ?? "" });
    await run(shop, "npx", "errwire", "generate");
    mvn(shop, ...mavenCommand("docs/languages/java.md"));
    mvn(shop, "compile", ...WRITE_CLASS_PATH);
  }, 900_000);
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  test.each(runnable)("prints what the manual says at $place", async (example) => {
    expect(await start(shop, classOf(example))).toBe(example.output);
  });

  test("runs on the module path with errwire's jars alone", async () => {
    const jars = ["core", "protobuf"].map((name) =>
      join(shop, `node_modules/errwire/runtimes/java/${name}/target/errwire-${name}-1.0.0.jar`),
    );
    const modules = ["-p", jars.join(delimiter), "--add-modules", "errwire.protobuf"];
    expect(await run(shop, "java", ...modules, "-cp", "target/classes", classOf(runnable[0]))).toBe(runnable[0].output);
  });

  test("has a caller in Kotlin", async () => {
    writeFiles(shop, { "src/main/kotlin/Caller.kt": own("Caller.kt") });
    mvn(shop, "-Pkotlin", "kotlin:compile", ...WRITE_CLASS_PATH);
    expect(await start(shop, "CallerKt")).toBe("42 null\n");
  });

  test("builds with a copy of every part under its own name, and without node_modules", async () => {
    const folder = join(home, "library");
    await generateAndUninstall(folder, tarball, {
      "errwire.yaml": manualConfig("java").replace(/with: \[.*\]/, `with: [${javaRuntime.parts()}]`),
      "pom.xml": pomWith(
        "<dependency><groupId>com.example.shop</groupId><artifactId>shop-errwire</artifactId><version>1.0.0</version></dependency>",
      ),
      "src/main/java/Main.java": `import com.example.shop.payments.*;
import errwire.protobuf.Protobuf;
class Main {
  public static void main(String[] args) {
    byte[] sent = Protobuf.encode(new CartNotFoundError("7"));
    System.out.print(((CartNotFoundError) Protobuf.decode(sent, PaymentsCatalog.INSTANCE)).getMessage());
  }
}`,
    });
    mvn(folder, ...mavenCommand("docs/guides/runtime.md"));
    mvn(folder, "compile", ...WRITE_CLASS_PATH);
    expect(await start(folder, "Main")).toBe("Cart 7 was not found.");
  });
});
