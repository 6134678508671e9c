import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { largeCatalog } from "./large-catalog.js";
import type { Rounds } from "./measure.js";

const ROUNDS = 21;
const SIZES = [20, 1730, 17_300];

/** Times whole runs of `errwire generate` into an empty folder, beside a Node.js that does nothing. */
export function timeGenerate(): { rounds: Rounds; peakMiB: number } {
  const cwd = mkdtempSync(join(tmpdir(), "errwire-bench-"));
  const node = (...args: string[]): number => {
    rmSync(join(cwd, "gen"), { recursive: true, force: true });
    // An empty environment, since NODE_EXTRA_CA_CERTS and the like add to both sides, which flatters the ratio.
    const start = process.hrtime.bigint();
    execFileSync(process.execPath, args, { cwd, env: {} });
    return Number(process.hrtime.bigint() - start);
  };
  const generate = (size: number) => [
    resolve("dist/cli/errwire.js"),
    "generate",
    `${size}.errors.yaml`,
    "--out",
    "gen",
  ];
  try {
    for (const size of SIZES) writeFileSync(join(cwd, `${size}.errors.yaml`), largeCatalog(size));
    const subjects = { node: ["-e", "0"], ...Object.fromEntries(SIZES.map((size) => [size, generate(size)])) };
    const rounds: Rounds = {};
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, args] of Object.entries(subjects)) rounds[name] = [...(rounds[name] ?? []), node(...args)];
    }
    const report =
      'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)))';
    writeFileSync(join(cwd, "peak.cjs"), report);
    node("--require", "./peak.cjs", ...generate(Math.max(...SIZES)));
    return { rounds, peakMiB: Number(readFileSync(join(cwd, "peak"), "utf8")) / 1024 };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
