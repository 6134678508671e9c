import { UsageError } from "../../catalog/usage-error.js";
import type { Language } from "../languages/language.js";
import { type StartOptions, startLanguage } from "../languages/start.js";
import { Testee, type TesteeCommand } from "../testee.js";
import { testeeFinding } from "../testee-finding.js";
import { type KnownFailing, unknownNames } from "./known-failing.js";
import { loadCases, suiteDomains } from "./load.js";
import { runCases, type SuiteResult } from "./run.js";

export interface ConformOptions extends StartOptions {
  /** Runs only the cases whose name holds this text. */
  readonly only?: string | undefined;
  readonly knownFailing?: KnownFailing | undefined;
}

/** Holds a shipped language's testee, or any program, to the suite. What goes wrong with the testee is a finding. */
export async function conform(subject: Language | TesteeCommand, options: ConformOptions = {}): Promise<SuiteResult> {
  const { only, knownFailing = new Map(), timeoutMs } = options;
  const cases = loadCases(only);
  if (cases.length === 0) throw new UsageError(`no case has "${only}" in its name`);
  const misnamed = only ? [] : unknownNames(knownFailing, new Set(cases.map(({ name }) => name)));
  let testee: Testee;
  try {
    testee = await ("prepare" in subject
      ? startLanguage(subject, suiteDomains(), options)
      : Testee.start(subject, { timeoutMs }));
  } catch (error) {
    return { findings: [testeeFinding(error)], passed: [], skipped: 0, summary: "No case was run." };
  }
  try {
    const result = await runCases(testee, cases, knownFailing);
    return { ...result, findings: [...misnamed, ...result.findings] };
  } finally {
    await testee.stop();
  }
}
