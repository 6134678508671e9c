import { countFindings, type Finding, hasErrors } from "../catalog/finding.js";
import { count } from "../catalog/text/printable.js";
import { staleFiles, writeOutputs } from "./output.js";
import { loadProject, type Project, type ProjectOptions } from "./project.js";

export interface Outcome {
  readonly findings: readonly Finding[];
  readonly summary: string;
}

/** "3 codes in 2 domains". In a report, an "error" is a finding. */
function extent({ domains }: Project): string {
  const codes = domains.reduce((sum, { entries }) => sum + entries.length, 0);
  return `${count(codes, "code")} in ${count(domains.length, "domain")}`;
}

function outcome(findings: readonly Finding[], done: string): Outcome {
  return { findings, summary: findings.length > 0 ? `Found ${countFindings(findings)}. ${done}`.trimEnd() : done };
}

async function loadWithTargets(options: ProjectOptions): Promise<Project> {
  const project = loadProject(options);
  for (const { target } of project.outputs) await target.load?.();
  return project;
}

export function lint(options: ProjectOptions): Outcome {
  const project = loadProject(options);
  return outcome(project.findings, hasErrors(project.findings) ? "" : `Checked ${extent(project)}.`);
}

/** Asks whether the folders hold just what the catalogs generate, so every leftover fails. */
export async function check(options: ProjectOptions): Promise<Outcome> {
  const project = await loadWithTargets(options);
  const stale = staleFiles(project.outputs, options.cwd).map((finding): Finding => ({ ...finding, severity: "error" }));
  const findings = [...project.findings, ...stale];
  return outcome(findings, hasErrors(findings) ? "" : `The generated files are up to date: ${extent(project)}.`);
}

export async function generate(options: ProjectOptions): Promise<Outcome> {
  const project = await loadWithTargets(options);
  const { written, removed, unchanged, findings: met } = writeOutputs(project.outputs, options.cwd);
  const findings = [...project.findings, ...met];
  if (hasErrors(findings)) return outcome(findings, "Nothing was generated.");
  const totals = [`${count(written.length, "file")} written`];
  if (removed.length > 0) totals.push(`${removed.length} removed`);
  if (unchanged.length > 0) totals.push(`${unchanged.length} up to date`);
  const { summary } = outcome(findings, `Generated ${extent(project)}: ${totals.join(", ")}.`);
  const lines = [...written.map((file) => `wrote ${file}`), ...removed.map((file) => `removed ${file}`), summary];
  return { findings, summary: lines.join("\n") };
}
