import { statSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";

export const CATALOG_GLOB = "*.errors.{yaml,yml,json}";

function kindOf(path: string): "folder" | "file" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function glob(pattern: string, cwd: string): string[] {
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  return globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false }).map((path) => resolve(path));
}

/** A path that exists is taken as typed, so `app/[id]/page.errors.yaml` is no glob. */
function expand(pattern: string, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  const kind = kindOf(path);
  if (kind === "file") return [path];
  return kind === "folder" ? glob(`**/${CATALOG_GLOB}`, path) : glob(pattern, cwd);
}

/** Gives the absolute paths that files, folders and globs stand for, sorted and each once, and the patterns in vain. */
export function findCatalogs(patterns: readonly string[], cwd: string): { paths: string[]; unmatched: string[] } {
  const paths = new Set<string>();
  const unmatched: string[] = [];
  // A config that was written on Windows has backslashes.
  const matches = (pattern: string) =>
    expand(kindOf(resolve(cwd, pattern)) ? pattern : pattern.replaceAll("\\", "/"), cwd);
  for (const pattern of patterns.filter((each) => !each.startsWith("!"))) {
    const found = pattern === "" ? [] : matches(pattern);
    if (found.length === 0) unmatched.push(pattern);
    for (const path of found) paths.add(path);
  }
  for (const pattern of patterns.filter((each) => /^!./.test(each))) {
    for (const path of matches(pattern.slice(1))) paths.delete(path);
  }
  return { paths: [...paths].sort(), unmatched };
}
