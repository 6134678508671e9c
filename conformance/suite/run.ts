import type { Finding } from "../../catalog/finding.js";
import { runCheck } from "../check.js";
import type { Testee } from "../testee.js";
import { testeeFinding } from "../testee-finding.js";
import type { Case } from "./case.js";
import type { KnownFailing } from "./known-failing.js";

export interface SuiteResult {
  readonly findings: readonly Finding[];
  /** The names of the cases that passed. */
  readonly passed: readonly string[];
  /** How many checks were left out, because the testee does not state a feature that they need. */
  readonly skipped: number;
  readonly summary: string;
}

export async function runCases(
  testee: Testee,
  cases: readonly Case[],
  knownFailing: KnownFailing = new Map(),
): Promise<SuiteResult> {
  const missing = new Set<string>();
  let skipped = 0;
  const runnable = cases.flatMap((each) => {
    const checks = each.checks.filter(({ needs }) => {
      const lacking = needs.filter((feature) => !testee.features.has(feature));
      for (const feature of lacking) missing.add(feature);
      return lacking.length === 0;
    });
    skipped += each.checks.length - checks.length;
    return checks.length > 0 ? [{ ...each, checks }] : [];
  });
  const outcomes = await Promise.allSettled(
    runnable.map(async ({ name, place, checks }) => {
      const results = await Promise.all(checks.map((check) => runCheck(testee, name, check)));
      return { name, place, differences: results.flatMap((result) => result.differences) };
    }),
  );

  const findings: Finding[] = [];
  const passed: string[] = [];
  let known = 0;
  const finished = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  for (const { name, place, differences } of finished) {
    const listed = knownFailing.get(name);
    if (differences.length === 0 && listed) {
      const message = `${name} passes, and is listed as failing`;
      findings.push({
        severity: "error",
        rule: "known-failing-passes",
        message,
        remedy: "remove this line",
        place: listed,
      });
    } else if (differences.length === 0) passed.push(name);
    else if (listed) known++;
    else findings.push({ severity: "error", rule: "case-failed", message: [name, ...differences].join("\n"), place });
  }

  const counts = [
    `${passed.length} of ${runnable.length} cases passed`,
    findings.length > 0 && `${findings.length} failed`,
    known > 0 && `${known} known to fail`,
    finished.length < runnable.length && `${runnable.length - finished.length} got no answer`,
  ];
  const left = skipped > 0 ? ` ${skipped} checks were left out, for want of: ${[...missing].sort().join(", ")}.` : "";
  const died = outcomes.find((outcome) => outcome.status === "rejected");
  if (died) findings.push(testeeFinding(died.reason));
  return { findings, passed, skipped, summary: `${counts.filter(Boolean).join(", ")}.${left}` };
}
