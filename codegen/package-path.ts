import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This module runs from codegen/ in a checkout, and from a chunk under dist/ in the package.
function findRoot(folder: string): string {
  if (existsSync(join(folder, "schema/categories.yaml"))) return folder;
  if (dirname(folder) === folder) throw new Error("The errwire package has no schema folder. Install it again.");
  return findRoot(dirname(folder));
}

/** The absolute path of something that the errwire package ships. */
export function packagePath(...parts: string[]): string {
  return join(findRoot(dirname(fileURLToPath(import.meta.url))), ...parts);
}

/** A text file that the errwire package ships. Git may have given it other line ends. */
export function readShipped(...path: string[]): string {
  return readFileSync(packagePath(...path), "utf8").replaceAll("\r\n", "\n");
}
