import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Domain } from "../../catalog/model.js";
import { packagePath } from "../../codegen/package-path.js";
import { namesOf, packageName } from "../../codegen/targets/go/names.js";
import { go as target } from "../../codegen/targets/go/target.js";
import { categories } from "../../runtimes/ts/core/model/category.js";
import { type Language, MissingToolchainError } from "./language.js";

const NEEDS_GO =
  "Go 1.24 or later was not found on the PATH. Install it from https://go.dev/dl/, or leave go out of --target.";

/** Go cannot find a function by its name, so this file hands the generated ones to the testee. */
function listing(domains: readonly Domain[]): string {
  const statements = domains.flatMap(({ name, entries }, at) => [
    `catalogs["${name}"] = domain${at}.Catalog`,
    ...entries.map((entry) => {
      const { create, withContext } = namesOf(entry);
      const functions = `domain${at}.${create}, ${withContext ? `domain${at}.${withContext}` : "nil"}`;
      return `functions["${name}/${entry.code}"] = declared{${functions}}`;
    }),
  ]);
  return `package main

import "errwire"
${domains.map(({ name }, at) => `import domain${at} "testee/gen/${packageName(name)}"`).join("\n")}

func init() {
categories = []errwire.Category{${[...categories.keys()].map((name) => `errwire.${name}`).join(", ")}}
${statements.join("\n")}
}
`;
}

function build(folder: string, cache: string, program: string): Promise<void> {
  const env = {
    // A user who names a cache of Go's means it, as in CI that restores one.
    GOMODCACHE: join(cache, "modules"),
    GOCACHE: join(cache, "build"),
    ...process.env,
    // What steers the user's own builds would give a program that cannot run here.
    ...{ GOWORK: "off", GOOS: "", GOARCH: "", CGO_ENABLED: "0", GO111MODULE: "on" },
  };
  // Without its paths, a package is the same in every run's folder, and is compiled once.
  const args = ["build", "-trimpath", "-mod=readonly", "-modcacherw", "-buildvcs=false", "-o", program, "."];
  return new Promise((done, fail) => {
    execFile("go", args, { cwd: folder, env, maxBuffer: 2 ** 26 }, (error, _, stderr) => {
      if (!error) done();
      else if (error.code === "ENOENT") fail(new MissingToolchainError(NEEDS_GO));
      else if (/requires go|invalid go version/i.test(stderr))
        fail(new MissingToolchainError(`${NEEDS_GO}\n${stderr}`));
      else fail(new Error(`go build failed:\n${stderr.trim() || error.message}`));
    });
  });
}

export const go: Language = {
  name: "go",
  async prepare({ domains, folder, cache, progress }) {
    await cp(packagePath("conformance/testees/go"), folder, { recursive: true });
    const runtime = JSON.stringify(packagePath("runtimes/go"));
    const module = (await readFile(join(folder, "go.mod"), "utf8")).replace(/(?<=errwire => ).*/, () => runtime);
    const files = [
      { path: "go.mod", text: module },
      { path: "listing.go", text: listing(domains) },
      ...target.render(domains).map(({ path, text }) => ({ path: join("gen", path), text })),
    ];
    for (const { path, text } of files) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), text);
    }
    progress(existsSync(cache) ? "compiling" : "fetching protobuf and compiling, which is slow only the first time");
    const program = join(folder, process.platform === "win32" ? "testee.exe" : "testee");
    await build(folder, cache, program);
    return { program, args: [] };
  },
};
