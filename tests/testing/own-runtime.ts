import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Files, writeFiles } from "../../catalog/testing/folder.js";
import { docExamples } from "./doc-examples.js";
import { install, ROOT, run } from "./user-project.js";

/** The errwire.yaml that docs/guides/runtime.md shows for a target. */
export function manualConfig(target: string): string {
  const shown = docExamples("yaml").find(
    ({ place, code }) => place.startsWith("docs/guides/runtime.md") && code.includes(`target: ${target}`),
  );
  if (!shown) throw new Error(`docs/guides/runtime.md shows no config for ${target}`);
  return shown.code;
}

/** Generates the payments catalog with the packed package, which is then removed. */
export async function generateAndUninstall(folder: string, tarball: string, files: Files): Promise<void> {
  const catalog = readFileSync(join(ROOT, "catalog/testing/payments.errors.yaml"));
  writeFiles(folder, { "payments.errors.yaml": catalog, ...files });
  await install(folder, tarball);
  await run(folder, "npx", "errwire", "generate");
  await run(folder, "npx", "errwire", "generate", "--check");
  for (const name of ["node_modules", "package.json", "package-lock.json"])
    rmSync(join(folder, name), { recursive: true });
}
