import { resolve } from "node:path";
import { countFindings, type Finding, hasErrors, sortFindings } from "../../catalog/finding.js";
import { displayPath } from "../../catalog/reader/source.js";
import { count } from "../../catalog/text/printable.js";
import type { Outcome } from "../../codegen/generate.js";
import { findConfig, readConfig } from "../../codegen/project/config.js";
import { loadProject, projectFiles } from "../../codegen/project.js";
import { judge } from "./accept.js";
import { loadBaseline } from "./baseline.js";
import { compare } from "./compare.js";

export interface BreakingOptions {
  readonly against: string;
  readonly catalogs?: readonly string[] | undefined;
  /** Beside those of the config. */
  readonly accept?: readonly string[] | undefined;
  readonly config?: string | undefined;
  readonly cwd: string;
}

export interface BreakingOutcome extends Outcome {
  /** The accepted changes. */
  readonly passed?: readonly string[];
}

function refusal(findings: readonly Finding[], where: string): BreakingOutcome {
  const errors = findings.filter(({ severity }) => severity === "error");
  return { findings: errors, summary: `Found ${countFindings(errors)} in ${where}. Nothing was compared.` };
}

function howToAccept(keys: readonly string[], config: string | undefined, hasList: boolean): string[] {
  if (keys.length === 0) return [];
  if (config === undefined) return ["To accept a change, add its flag:", ...keys.map((key) => `  --accept "${key}"`)];
  const lines = keys.map((key) => `    - ${key}`);
  if (hasList) return [`To accept a change, add its line under "accept:" in ${config}:`, ...lines];
  return [`To accept a change, add its line to ${config}:`, "breaking:", "  accept:", ...lines];
}

/** Compares today's catalogs with an older version. Throws a `UsageError` where there is no such version. */
export function breaking(options: BreakingOptions): BreakingOutcome {
  const { against, catalogs: patterns = [], accept = [], cwd } = options;
  const { domains, findings: linted } = loadProject(options);
  if (hasErrors(linted)) return refusal(linted, "today's catalogs");
  const config = options.config === undefined ? findConfig(resolve(cwd)) : resolve(cwd, options.config);
  const baseline = loadBaseline(against, { cwd, patterns, config, files: projectFiles(options), domains });
  if (hasErrors(baseline.findings)) return refusal(baseline.findings, baseline.name);

  const { accepted: configured = [], outputs = [] } = config === undefined ? {} : readConfig(config, cwd, []);
  const targets = outputs.map(({ target }) => target.name);
  const compared = new Set(baseline.domains.map(({ name }) => name));
  const others = new Set(domains.map(({ name }) => name).filter((name) => !compared.has(name)));
  const {
    findings: judged,
    accepted,
    open,
  } = judge(
    compare(baseline.domains, domains, targets),
    [...configured, ...accept.map((text) => ({ text }))],
    // A run on some of the domains says nothing about the acceptances of the others.
    (domain) => (patterns.length > 0 ? compared.has(domain) : !others.has(domain)),
  );
  const codes = baseline.domains.reduce((sum, { entries }) => sum + entries.length, 0);
  const message = `${baseline.name} has no error for these catalogs, so every one counts as new`;
  const remedy = "if that is a surprise, check --against, and that the catalogs are committed";
  const empty: Finding[] = codes === 0 ? [{ severity: "warning", rule: "empty-baseline", message, remedy }] : [];
  const findings = sortFindings([...empty, ...baseline.findings, ...judged]);
  const verdict = [
    findings.length > 0 && `Found ${countFindings(findings)}.`,
    `Compared with ${count(codes, "code")} of ${baseline.name}:`,
    `${open.length === 0 ? "no breaking change" : count(open.length, "breaking change")}${accepted.length > 0 ? `, and ${accepted.length} accepted` : ""}.`,
  ];
  const advice = howToAccept(open, config && displayPath(config, cwd), configured.length > 0);
  return {
    findings,
    summary: [verdict.filter(Boolean).join(" "), ...advice].join("\n"),
    passed: accepted.map((key) => `accepted ${key}`),
  };
}
