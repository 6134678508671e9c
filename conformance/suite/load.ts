import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isMap, isScalar, LineCounter, parseDocument } from "yaml";
import { compileCatalogs } from "../../catalog/compile.js";
import { hasErrors } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";
import { displayPath } from "../../catalog/reader/source.js";
import { packagePath } from "../../codegen/package-path.js";
import { type Completer, completerFor } from "../expected.js";
import { isRecord } from "../record.js";
import { type Case, checksOf } from "./case.js";
import { expand } from "./expand.js";

const FOLDER = packagePath("conformance/cases");

function yamlFiles(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".yaml"));
  return names.sort().map((name) => join(folder, name));
}

/** The errors that a testee must know for the suite. */
export function suiteDomains(): readonly Domain[] {
  const sources = yamlFiles(join(FOLDER, "catalogs")).map((file) => ({ file, text: readFileSync(file, "utf8") }));
  const { domains, findings } = compileCatalogs(sources);
  if (hasErrors(findings))
    throw new Error(`The suite's catalogs are damaged: ${findings.map((f) => f.message).join("; ")}`);
  return domains;
}

/** The suite's cases; with `only`, those whose name holds that text. */
export function loadCases(only = ""): Case[] {
  const complete = completerFor(suiteDomains());
  return yamlFiles(FOLDER).flatMap((file) => casesOf(file, only.toLowerCase(), complete));
}

function casesOf(path: string, only: string, complete: Completer): Case[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(path, "utf8"), { lineCounter, merge: true });
  const file = displayPath(path);
  if (document.errors[0]) throw new Error(`${file}: ${document.errors[0].message}`);
  const all = document.toJS({ maxAliasCount: -1 });
  return (isMap(document.contents) ? document.contents.items : []).flatMap(({ key }) => {
    const title = isScalar(key) ? String(key.value) : "";
    const name = `${basename(path, ".yaml")}/${title}`;
    if (title === "$each" || !name.toLowerCase().includes(only)) return [];
    const place = { file, line: lineCounter.linePos(key.range[0]).line, column: 1, length: title.length };
    try {
      const data = expand(all[title]);
      const checks = isRecord(data) ? checksOf({ ...all.$each, ...data }, complete) : [];
      if (checks.length === 0) throw new Error("it expects nothing");
      return [{ name, place, checks }];
    } catch (error) {
      throw new Error(
        `${file}:${place.line}: the case is not valid: ${error instanceof Error ? error.message : error}`,
      );
    }
  });
}
