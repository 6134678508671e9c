import type { Finding } from "../../catalog/finding.js";
import type { Domain, Entry } from "../../catalog/model.js";
import { type Check, runCheck } from "../check.js";
import { completerFor, identityOf } from "../expected.js";
import type { Testee } from "../testee.js";
import { testeeFinding } from "../testee-finding.js";
import { Matrix } from "./matrix.js";
import { trialOf } from "./trial.js";

const FORMS = ["json", "binary"] as const;
// Enough requests under way to keep every testee busy, and few enough that memory does not grow with the catalog.
const BATCH = 500;

export interface Exchange {
  readonly findings: readonly Finding[];
  /** `domain/CODE` of each error that passed everywhere. */
  readonly passed: readonly string[];
  readonly matrix: Matrix;
}

/** Sends every declared error from every testee to every testee, in both forms. The keys are the languages' names. */
export async function exchange(domains: readonly Domain[], testees: ReadonlyMap<string, Testee>): Promise<Exchange> {
  const entries = domains.flatMap((domain) => domain.entries);
  const catalogs = domains.map((domain) => domain.name);
  const complete = completerFor(domains);
  const matrix = new Matrix([...testees.keys()], entries.length);
  const deaths = new Map<string, Finding>();
  const findings: Finding[] = [];
  const passed: string[] = [];

  async function tryEntry(entry: Entry): Promise<{ entry: Entry; lines: string[]; whole: boolean }> {
    const trial = trialOf(entry, catalogs, complete);
    const lines: string[] = [];
    let whole = true;
    /** Gives the answer where it is right. */
    const ask = async ([language, testee]: [string, Testee], check: Check, from?: string) => {
      try {
        const name = `${language}, ${check.name}${from ? ` from ${from}` : ""}`;
        const { answer, differences } = await runCheck(testee, identityOf(entry), { ...check, name });
        if (differences.length === 0) return answer;
        lines.push(differences.join("\n"));
      } catch (error) {
        deaths.set(language, testeeFinding(error, language));
      }
      whole = false;
      return undefined;
    };
    const send = async (sender: [string, Testee], form: (typeof FORMS)[number]) => {
      const sent = await ask(sender, trial.send(form));
      if (!sent) return;
      const check = trial.receive(form, String(sent.payload));
      const receive = async (receiver: [string, Testee]) => {
        if (await ask(receiver, check, sender[0])) matrix.count(form, sender[0], receiver[0]);
      };
      await Promise.all([...testees].map(receive));
    };
    await Promise.all(
      [...testees].flatMap((sender) => [
        ...FORMS.map((form) => send(sender, form)),
        ...trial.alone.map((check) => ask(sender, check)),
      ]),
    );
    return { entry, lines: lines.sort(), whole };
  }

  for (let start = 0; start < entries.length; start += BATCH) {
    for (const { entry, lines, whole } of await Promise.all(entries.slice(start, start + BATCH).map(tryEntry))) {
      if (whole) passed.push(identityOf(entry));
      if (lines.length === 0) continue;
      const message = [`${identityOf(entry)} does not cross the wire as it is declared`, ...lines].join("\n");
      findings.push({ severity: "error", rule: "wire-mismatch", message, place: entry.place });
    }
  }
  return { findings: [...findings, ...deaths.values()], passed, matrix };
}
