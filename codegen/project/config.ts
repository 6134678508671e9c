import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Finding } from "../../catalog/finding.js";
import type { Place } from "../../catalog/model.js";
import { Document } from "../../catalog/reader/document.js";
import { readDocument } from "../../catalog/reader/read.js";
import { readSource } from "../../catalog/reader/source.js";
import type { Value } from "../../catalog/reader/value.js";
import { quote } from "../../catalog/text/printable.js";
import { suggestOrList } from "../../catalog/text/suggest.js";
import { schema, validate } from "../../schema/config.schema.json?validator";
import { targets } from "../targets/index.js";
import type { Target } from "../targets/target.js";
import { findCatalogs } from "./find-catalogs.js";
import { type ConfiguredRuntime, RuntimeReader } from "./runtime.js";

export interface ConfiguredOutput {
  readonly target: Target;
  /** Absolute. */
  readonly folder: string;
  /** Absent where the folder gets every domain. */
  readonly domains: readonly { readonly name: string; readonly place: Place }[] | undefined;
  readonly runtime: ConfiguredRuntime | undefined;
  /** The target with the stated `package`. */
  readonly packaged: Target | undefined;
}

/** A change that `breaking` lets pass, as its report spells it. */
export interface Acceptance {
  readonly text: string;
  readonly place?: Place;
}

export interface Config {
  /** The absolute paths that `catalogs` matches. */
  readonly catalogs: readonly string[];
  readonly outputs: readonly ConfiguredOutput[];
  readonly accepted: readonly Acceptance[];
}

export const CONFIG_NAMES = ["errwire.yaml", "errwire.yml"];

/** The errwire.yaml of this folder, or else of the nearest one above it. */
export function findConfig(folder: string, upward = true): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (!upward || dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

function readPackage(document: Document, target: Target, stated: Value | undefined): Target | undefined {
  if (stated?.text === undefined) return undefined;
  const packaged = target.inPackage?.(stated.text.trim());
  if (target.inPackage === undefined) {
    const message = `the target ${target.name} takes no package`;
    document.error("no-package", stated.key ?? stated.node, message, 'remove "package", which is for: java');
  } else if (packaged === undefined) {
    const message = `${quote(stated.text)} is not a Java package`;
    document.error("invalid-name", stated.node, message, "for example: com.example.shop.errors");
  }
  return packaged;
}

function readOutputs(document: Document, items: readonly Value[], base: string): ConfiguredOutput[] {
  const locate = (path: string) => resolve(base, path.replaceAll("\\", "/"));
  const runtimes = new RuntimeReader(document, locate);
  return items.flatMap((item) => {
    const named = item.get("target");
    if (named?.text === undefined) return [];
    const name = named.text.trim().toLowerCase();
    const target = targets.find((known) => known.name === name);
    if (target === undefined) {
      const names = targets.map((known) => known.name);
      document.error("unknown-target", named.node, `${quote(named.text)} is not a target`, suggestOrList(name, names));
    }
    const out = item.get("out")?.text;
    if (target === undefined || out === undefined) return [];
    const domains = item
      .get("domains")
      ?.items.flatMap(({ text, node }) => (text === undefined ? [] : { name: text, place: document.place(node) }));
    const stated = item.get("runtime");
    const packaged = readPackage(document, target, item.get("package"));
    return [{ target, folder: locate(out), domains, runtime: stated && runtimes.read(target, stated), packaged }];
  });
}

/** Reads the config at an absolute path, as far as it can be read. What is wrong is added to `findings`. */
export function readConfig(path: string, cwd: string, findings: Finding[]): Config {
  const source = readSource(path, cwd, findings);
  const document = source && new Document(source, findings);
  const root = document && readDocument(document, schema, validate);
  if (document === undefined || root === undefined) return { catalogs: [], outputs: [], accepted: [] };
  const items = root.get("catalogs")?.items ?? [];
  const patterns = items.flatMap(({ text }) => text ?? []);
  const { paths, unmatched } = findCatalogs(patterns, dirname(path));
  for (const { text, node } of items) {
    // Going on without these catalogs would delete the files of their domains.
    if (text !== undefined && (unmatched.includes(text) || paths.length === 0)) {
      document.error(
        "no-catalog",
        node,
        `${quote(text)} gives no catalog`,
        "check the path, which starts at this file's folder",
      );
    }
  }
  const outputs = readOutputs(document, root.get("targets")?.items ?? [], dirname(path));
  const accepted = (root.get("breaking")?.get("accept")?.items ?? []).flatMap(({ text, node }) =>
    text === undefined ? [] : { text, place: document.place(node) },
  );
  return { catalogs: paths, outputs, accepted };
}
