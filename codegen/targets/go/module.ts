import { dirname, join, relative, sep } from "node:path";
import { readSource } from "../../../catalog/reader/source.js";

/** The import path of an absolute folder, by the nearest go.mod in it or above it. The folder need not exist. */
export function importPathOf(folder: string, root = folder): string | undefined {
  const text = readSource(join(root, "go.mod"), root, [])?.text;
  if (text === undefined) return dirname(root) === root ? undefined : importPathOf(folder, dirname(root));
  const module = /^\s*module\s+"?([\w.~/-]+)/m.exec(text)?.[1];
  return module && [module, ...relative(root, folder).split(sep)].filter(Boolean).join("/");
}
