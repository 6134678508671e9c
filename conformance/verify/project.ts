import { existsSync } from "node:fs";
import { join } from "node:path";
import { hasErrors } from "../../catalog/finding.js";
import { UsageError } from "../../catalog/usage-error.js";
import { type Output, staleFiles } from "../../codegen/output.js";
import { loadProject, type ProjectOptions } from "../../codegen/project.js";
import { languages, languagesNamed } from "../languages/index.js";
import type { StartOptions } from "../languages/start.js";
import { type VerifyResult, verify } from "./verify.js";

/** Verifies a user's catalogs, and that the files on disk are the code that was verified. */
export async function verifyProject(options: ProjectOptions & StartOptions): Promise<VerifyResult> {
  const asked = languagesNamed(options.targets ?? []);
  const project = loadProject(options);
  if (hasErrors(project.findings)) return { findings: project.findings, passed: [], summary: "Nothing was verified." };

  const outputs = project.outputs.filter(({ target }) => languages.some(({ name }) => name === target.name));
  const chosen = asked.length > 0 ? asked : languagesNamed(outputs.map(({ target }) => target.name));
  if (chosen.length === 0) {
    throw new UsageError("errwire.yaml generates no language from these catalogs; name one with --target");
  }
  const expected = outputs.filter(
    (output) => (output.configured && output.complete) || options.out !== undefined || wasGenerated(output),
  );
  const stale = staleFiles(expected, options.cwd);
  const { findings, passed, summary } = await verify(project.domains, chosen, options);
  return {
    findings: [...project.findings, ...stale, ...findings],
    passed,
    summary: hasErrors(stale) ? `${summary} The files on disk are not that code.` : summary,
  };
}

/** A folder that nobody named for these catalogs is held to them only once they were generated into it. */
function wasGenerated({ target, folder, domains }: Output): boolean {
  return existsSync(folder) && target.render(domains).some(({ path }) => existsSync(join(folder, path)));
}
