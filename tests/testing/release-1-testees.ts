// Release 1's own testees, over its own runtimes and the code that it generated for the domain `ledger`.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import type { TesteeCommand } from "../../conformance/testee.js";
import { devPython } from "../../scripts/python-env.js";
import { release1 } from "../../scripts/release.js";
import { ROOT, run } from "./user-project.js";

export const FROZEN: string = join(ROOT, "tests/frozen/v1");

const GO_LISTING = `package main

import (
	"errwire"
	"testee/gen/ledger"
)

func init() {
	categories = []errwire.Category{errwire.BadRequest, errwire.FailedPrecondition}
	catalogs["ledger"] = ledger.Catalog
	functions["ledger/BOOKING_REFUSED"] = declared{Create: ledger.NewRefused}
}
`;

/** For esbuild: what makes `errwire` mean release 1. */
export function release1Aliases(): Record<string, string> {
  const runtime = join(release1(), "runtimes/ts");
  return { errwire: join(runtime, "index.ts"), "errwire/protobuf": join(runtime, "protobuf.ts") };
}

/** Release 1's TypeScript testee, over these files of generated code. */
export function release1TypeScript(folder: string, generated: readonly string[]): TesteeCommand {
  const sources = [join(release1(), "conformance/testees/ts/main.ts"), ...generated];
  buildSync({
    entryPoints: Object.fromEntries(sources.map((path, at) => [`part${at}`, path])),
    alias: release1Aliases(),
    ...({ bundle: true, splitting: true, format: "esm", platform: "node" } as const),
    outdir: folder,
    outExtension: { ".js": ".mjs" },
  });
  return { program: process.execPath, args: sources.map((_, at) => join(folder, `part${at}.mjs`)) };
}

/** Each builds its language's testee in an empty folder. */
export const release1Testees: Record<string, (folder: string) => Promise<TesteeCommand>> = {
  ts: async (folder) => release1TypeScript(folder, [join(FROZEN, "gen/ts/ledger.errors.ts")]),
  async go(folder) {
    cpSync(join(release1(), "conformance/testees/go"), folder, { recursive: true });
    cpSync(join(FROZEN, "gen/go"), join(folder, "gen"), { recursive: true });
    const module = readFileSync(join(folder, "go.mod"), "utf8");
    const runtime = JSON.stringify(join(release1(), "runtimes/go"));
    writeFileSync(
      join(folder, "go.mod"),
      module.replace(/(?<=errwire => ).*/, () => runtime),
    );
    writeFileSync(join(folder, "listing.go"), GO_LISTING);
    await run(folder, "go", "build", "-trimpath", "-buildvcs=false", "-o", "testee.exe", ".");
    return { program: join(folder, "testee.exe"), args: [] };
  },
  async python() {
    const testee = join(release1(), "conformance/testees/python");
    return {
      program: devPython(),
      args: ["-B", join(testee, "main.py"), join(FROZEN, "gen/python/ledger_errors.py")],
      env: { PYTHONPATH: [join(release1(), "runtimes/python"), testee].join(delimiter) },
    };
  },
};
