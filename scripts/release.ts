// Lays out the source of an earlier release under .cache/, for tests that run that release's own code.
// Usage: tsx scripts/release.ts, which prints the folder of release 1.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");
const RELEASE_1 = "22cdee49e7cb074b68123f498e7565aa244f69e9";

/** The folder that holds release 1's `runtimes/`, `conformance/` and `schema/`. It comes from the clone's history. */
export function release1(): string {
  const folder = join(ROOT, ".cache/release-1");
  if (existsSync(folder)) return folder;
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  // Runs at the same time each lay out their own, and the first to finish is kept.
  const draft = mkdtempSync(`${folder}-`);
  try {
    const paths = ["package.json", "tsconfig.json", "runtimes", "conformance", "schema"];
    const archive = execFileSync("git", ["archive", RELEASE_1, ...paths], { cwd: ROOT, maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd: draft, input: archive });
    renameSync(draft, folder);
  } catch (cause) {
    if (!existsSync(folder)) {
      throw new Error(`Release 1 is read from the commit ${RELEASE_1}. Run "git fetch --unshallow".`, { cause });
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

if (process.argv[1] === import.meta.filename) console.log(release1());
