// Measures errwire beside its peers, and prints the table. With --write it also updates docs/performance.md.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { buildRust } from "../examples/shop/demo/program.js";
import { buildJava } from "../scripts/java-program.js";
import { devPython } from "../scripts/python-env.js";
import { toolchain } from "../scripts/toolchain.js";
import { bundleSizes } from "./bundle-size.js";
import { chart } from "./chart.js";
import { timeGenerate } from "./generate.js";
import { median, type Rounds, ratio } from "./measure.js";
import { atLeast, atMost, bundleRows, cost, lead, type Row, requestRow, table } from "./rows.js";

const { values } = parseArgs({ options: { write: { type: "boolean" } } });

function output(program: string, args: string[], cwd = "."): string {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

function measure<T = Rounds>(what: string, program: string, args: string[], cwd?: string): T {
  console.error(`Measuring ${what} ...`);
  return JSON.parse(output(program, args, cwd));
}

function requestRows(language: string, script: string): Row[] {
  const all = measure<Record<string, Rounds>>(`requests in ${language}`, process.execPath, ["--import", "tsx", script]);
  return Object.entries(all).map(([name, rounds]) => requestRow(name, rounds));
}

// Compiled first, since tsx would wrap each function of the runtime and of the generated class.
const outfile = ".cache/bench-typescript.mjs";
buildSync({
  entryPoints: ["bench/typescript.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  outfile,
});
const ts = measure<Record<"life" | "json" | "causes" | "binary" | "construct", Rounds>>(
  "TypeScript",
  process.execPath,
  [outfile],
);

const versions = [`Node ${process.versions.node}`];
const charted: Record<string, Rounds> = { TypeScript: ts.json, "TypeScript, with three causes and stacks": ts.causes };
const rows: Row[] = [
  cost("An error's whole life in TypeScript, to its floor", ts.life, "floor", 1.15),
  lead("The same", ts.life, "Pip.Services"),
  ...requestRows("Node", "bench/requests.ts"),
  cost("TypeScript JSON round trip, to its floor", ts.json, "floor", 1.2),
  lead("The same", ts.json, "Pip.Services", 2.5),
  lead("The same", ts.json, "serialize-error"),
  lead("The same", ts.json, "connect-es"),
  cost("With three causes and their stacks, to its floor", ts.causes, "floor", 1.5),
  lead("The same", ts.causes, "serialize-error", 3),
  cost("Binary round trip, to protobuf-es alone", ts.binary, "protobuf-es", 1),
  cost("Constructing a generated error, to `new Error`", ts.construct, "new Error", 1.3),
  ...bundleRows(bundleSizes()),
];

if (toolchain("go", "the Go benchmark")) {
  const go = measure("Go", "go", ["run", "."], "bench/go");
  rows.push(
    cost("Go round trip with three causes, to `encoding/json`", go, "floor", 1.5),
    lead("The same", go, "cockroachdb/errors", 2),
    ...requestRows("Go", "bench/go-requests.ts"),
  );
  charted["Go, with three causes"] = go;
  versions.push(output("go", ["env", "GOVERSION"]).replace("go", "Go "));
}

if (toolchain("python", "the Python benchmark")) {
  const python = measure("Python", devPython(), ["bench/python/main.py"]);
  rows.push(cost("Python round trip, to its floor", python, "floor", 2), lead("The same", python, "Pip.Services", 1));
  rows.push(...requestRows("Python", "bench/python-requests.ts"));
  charted.Python = python;
  versions.push(output(devPython(), ["--version"]));
}

if (toolchain("java", "the Java benchmark") && toolchain("maven", "the Java benchmark")) {
  const java = measure("Java", "java", ["-cp", await buildJava("bench/java"), "bench.RoundTrips"]);
  rows.push(
    cost("Java round trip, to Jackson on a plain record", java, "floor", 1),
    lead("The same", java, "Pip.Services", 1),
    lead("The same", java, "zalando/problem", 1),
    ...requestRows("Java", "bench/java-requests.ts"),
  );
  charted.Java = java;
  versions.push(`Java ${/\d[\d.]*/.exec(output("java", ["--version"]))?.[0]}`);
}

if (toolchain("rust", "the Rust benchmark")) {
  const [program] = await buildRust("bench-round-trips", "release");
  // With either, anyhow would capture a backtrace.
  for (const name of ["RUST_BACKTRACE", "RUST_LIB_BACKTRACE"]) delete process.env[name];
  const rust = measure<Record<"json" | "raising", Rounds>>("Rust", program, []);
  rows.push(
    cost("Rust round trip, to serde_json on a derived struct", rust.json, "floor", 1.2),
    cost("Raising a generated error, to `anyhow!`", rust.raising, "anyhow", 2),
    ...requestRows("Rust", "bench/rust-requests.ts"),
  );
  charted.Rust = rust.json;
  versions.push(`Rust ${output("rustc", ["--version"]).split(" ")[1]}`);
}

const fastify = measure("Fastify", process.execPath, ["--import", "tsx", "bench/fastify.ts"]);
rows.push({
  measure: "Fastify's requests a second, to its own error handler",
  value: ratio(fastify, "errwire", "Fastify"),
  unit: "# ×",
  basis: `${median(fastify.errwire ?? [])} : ${median(fastify.Fastify ?? [])}`,
  target: atLeast(0.9),
});

console.error("Measuring generate ...");
const { rounds, peakMiB } = timeGenerate();
rows.push(
  cost("`generate`, 20 errors, to `node -e 0`", rounds, "node", 2.5, "20"),
  cost("`generate`, 1,730 errors, to `node -e 0`", rounds, "node", 10, "1730"),
  cost("`generate`, 17,300 errors, to 1,730", rounds, "1730", 10, "17300"),
  { measure: "Its peak memory", value: peakMiB, unit: "# MiB", basis: "", target: atMost(1024) },
);

const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}`;
const results = `${table(rows)}\n\nMeasured on ${machine}, with ${versions.join(", ")}.`;
console.log(results);

if (values.write) {
  const page = "docs/performance.md";
  const between = /(?<=<!-- results -->\n).*(?=<!-- end -->)/s;
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(between, () => `\n${results}\n\n`),
  );
  writeFileSync("docs/images/performance.svg", chart(charted));
  execFileSync("npx", ["biome", "format", "--write", page]);
}
