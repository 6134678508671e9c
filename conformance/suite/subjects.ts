import { type Finding, hasErrors } from "../../catalog/finding.js";
import { readSource } from "../../catalog/reader/source.js";
import { UsageError } from "../../catalog/usage-error.js";
import { languages, languagesNamed } from "../languages/index.js";
import { type ConformOptions, conform } from "./conform.js";
import { parseKnownFailing } from "./known-failing.js";
import type { SuiteResult } from "./run.js";

export interface Subjects extends Omit<ConformOptions, "knownFailing"> {
  /** A testee's program and arguments. Where it is empty, the shipped testees are run. */
  readonly command: readonly string[];
  readonly targets?: readonly string[] | undefined;
  readonly knownFailingFile?: string | undefined;
}

/** Runs the suite on what a command line names. */
export async function conformAll(subjects: Subjects): Promise<Omit<SuiteResult, "skipped">> {
  const { command, targets, knownFailingFile, ...rest } = subjects;
  const [program, ...args] = command;
  if (program === "") throw new UsageError("the testee's command is empty");
  if (program !== undefined && targets) throw new UsageError("give --target or a testee's command, not both");

  const findings: Finding[] = [];
  const list = knownFailingFile === undefined ? undefined : readSource(knownFailingFile, process.cwd(), findings);
  if (hasErrors(findings)) return { findings, passed: [], summary: "No case was run." };
  const options = { ...rest, knownFailing: list && parseKnownFailing(list.text, list.file) };
  if (program !== undefined) return conform({ program, args }, options);

  const passed: string[] = [];
  const summaries: string[] = [];
  for (const language of targets ? languagesNamed(targets) : languages) {
    const result = await conform(language, options);
    const own = (text: string) => `${language.name}: ${text}`;
    findings.push(...result.findings.map((finding) => ({ ...finding, message: own(finding.message) })));
    passed.push(...result.passed.map(own));
    summaries.push(own(result.summary));
  }
  return { findings, passed, summary: summaries.join("\n") };
}
