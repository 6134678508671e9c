import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";
import { count } from "../../catalog/text/printable.js";
import type { Language } from "../languages/language.js";
import { type StartOptions, startLanguage } from "../languages/start.js";
import type { Testee } from "../testee.js";
import { testeeFinding } from "../testee-finding.js";
import { exchange } from "./exchange.js";

export interface VerifyResult {
  readonly findings: readonly Finding[];
  readonly passed: readonly string[];
  /** The matrix for each form, and a line of totals. */
  readonly summary: string;
}

/** Runs the code that each language generates for these domains. A language that cannot start is a finding. */
export async function verify(
  domains: readonly Domain[],
  languages: readonly Language[],
  options: StartOptions = {},
): Promise<VerifyResult> {
  const testees = new Map<string, Testee>();
  const unstarted: Finding[] = [];
  const starts = await Promise.allSettled(languages.map((language) => startLanguage(language, domains, options)));
  for (const [at, { name }] of languages.entries()) {
    const start = starts[at];
    if (start?.status === "fulfilled") testees.set(name, start.value);
    else unstarted.push(testeeFinding(start?.reason, name));
  }
  if (testees.size === 0) return { findings: unstarted, passed: [], summary: "Nothing was verified." };
  try {
    const names = [...testees.keys()].join(", ");
    options.progress?.(`sending each error from and to ${names}`);
    const { findings, passed, matrix } = await exchange(domains, testees);
    const total = `${passed.length.toLocaleString("en")} of ${count(matrix.total, "code")} verified in ${names}.`;
    const summary = [matrix.table("json", "JSON"), matrix.table("binary", "Binary"), total].join("\n\n");
    return { findings: [...unstarted, ...findings], passed, summary };
  } finally {
    await Promise.all([...testees.values()].map((testee) => testee.stop()));
  }
}
