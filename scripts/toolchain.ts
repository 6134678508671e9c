import { spawnSync } from "node:child_process";

const PROBES = {
  go: { what: "Go", commands: [["go", "version"]] },
  python: {
    what: "Python 3.11 or later",
    commands: ["python3", "python"].map((name) => [name, "-c", "import sys; sys.exit(sys.version_info < (3, 11))"]),
  },
  // Older compilers do not know the release, and a JRE has no compiler.
  java: { what: "A JDK of version 17 or later", commands: [["javac", "--release", "17", "--version"]] },
  maven: { what: "Maven", commands: [["mvn", "--version"]] },
  rust: { what: "Rust", commands: [["cargo", "--version"]] },
  redis: { what: "redis-server", commands: [["redis-server", "--version"]] },
  chromium: {
    what: "Chromium",
    commands: [process.env.CHROMIUM ?? "chromium", "chromium-browser", "google-chrome"].map((name) => ["which", name]),
  },
};

export type Toolchain = keyof typeof PROBES;

function probe(name: Toolchain): { program: string; output: string } | undefined {
  for (const [program = "", ...args] of PROBES[name].commands) {
    const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
    if (status === 0) return { program, output: stdout.trim() };
  }
  return undefined;
}

/**
 * The program to run, where it is installed. Where it is not, this says what is left out and gives `undefined`;
 * in CI it throws, so that nothing is left out there.
 */
export function toolchain(name: Toolchain, leftOut: string): string | undefined {
  const found = probe(name);
  if (found) return name === "chromium" ? found.output : found.program;
  const missing = `${PROBES[name].what} was not found`;
  if (process.env.CI === "true") throw new Error(`${missing}, and CI needs it for ${leftOut}.`);
  process.stderr.write(`${missing}. Left out: ${leftOut}.\n`);
  return undefined;
}
