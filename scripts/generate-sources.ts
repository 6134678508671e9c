// Writes what schema/ states into each runtime. With --check it writes nothing, and fails where a file has drifted.
// Usage: npm run sources -- [--check] [LANGUAGE...]

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import type { GeneratedFile } from "../codegen/targets/target.js";
import { goSources } from "./sources/go.js";
import { javaSources } from "./sources/java.js";
import { pythonSources } from "./sources/python.js";
import { rustSources } from "./sources/rust.js";
import { type CategoryRow, readCategories } from "./sources/schema.js";
import { tsSources } from "./sources/ts.js";

type Sources = (categories: readonly CategoryRow[]) => GeneratedFile[] | Promise<GeneratedFile[]>;

const languages: Record<string, Sources> = {
  ts: tsSources,
  go: goSources,
  python: pythonSources,
  java: javaSources,
  rust: rustSources,
};

const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });

for (const name of positionals.length > 0 ? positionals : Object.keys(languages)) {
  const sources = languages[name];
  if (!sources) throw new Error(`${name} is not one of ${Object.keys(languages).join(", ")}`);
  for (const { path, text } of await sources(readCategories())) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    if (values.check) {
      console.error(`${path} is not what schema/ generates. Run "npm run sources".`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      console.log(`wrote ${path}`);
    }
  }
}
