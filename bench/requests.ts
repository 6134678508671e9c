// Prints the requests per CPU second of Node's servers as JSON, with errwire and without.
import { buildSync } from "esbuild";
import { printComparisons, startProgram } from "./load.js";

const ALL = ["Express", "Fastify", "Hono", "Fetch", "node:http"]
  .map((name) => `${name}/healthy`)
  .concat("Fastify/failing");

// Compiled first, since tsx would wrap each function.
const outfile = ".cache/bench-request-server.mjs";
buildSync({
  entryPoints: ["bench/request-server.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  outfile,
});

await printComparisons(ALL, (...args) => startProgram(process.execPath, [outfile, ...args]));
