import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { GeneratedFile } from "../../codegen/targets/target.js";

/** What `buf generate` writes with one template, with paths from the project's root. */
export function bufSources(template: string, env: NodeJS.ProcessEnv = process.env): GeneratedFile[] {
  const folder = mkdtempSync(join(tmpdir(), "errwire-buf-"));
  try {
    const buf = "node_modules/@bufbuild/buf/bin/buf";
    execFileSync(process.execPath, [buf, "generate", "--template", template, "--output", folder], { env });
    return globSync("**", { cwd: folder }).map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
