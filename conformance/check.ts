import { differences } from "./differences.js";
import type { Answer, Request } from "./protocol.js";
import type { Testee } from "./testee.js";
import { responseDifferences } from "./wire/response.js";
import { writtenDifferences } from "./wire/written.js";

/** One request, and what its answer must be. */
export interface Check {
  /** Tells it from the other checks of its case, as in `raise, binary`. */
  readonly name: string;
  readonly request: Request;
  /** The description that is written, the report of what is restored, the localized text, a response, or `Prints`. */
  readonly expected: unknown;
}

const SHOWN_DIFFERENCES = 6;

/** Asks the testee. `differences` is empty where the check passes; else its first line names the check. */
export async function runCheck(
  testee: Testee,
  subject: string,
  check: Check,
): Promise<{ answer: Answer; differences: string[] }> {
  const answer = await testee.ask(check.request, `${subject} (${check.name})`);
  const found = judge(check, answer);
  const more = found.length - SHOWN_DIFFERENCES;
  const shown = more > 0 ? [...found.slice(0, SHOWN_DIFFERENCES), `and ${more} more`] : found;
  return { answer, differences: found.length > 0 ? [`${check.name}:`, ...shown.map((line) => `  ${line}`)] : [] };
}

function judge({ request, expected }: Check, answer: Answer): string[] {
  if (answer.failure !== undefined) return [`the testee failed: ${answer.failure}`];
  if (request.op === "answer") return responseDifferences(expected, answer);
  if (request.op === "log") return printDifferences(expected as Prints, answer.texts);
  if ("locales" in request) return differences(expected, answer.text, "text");
  if (!("output" in request)) return differences(expected, answer.error);
  return writtenDifferences(expected, answer.payload, request.output.form);
}

/** What no print of an error may hold, and what some print must. */
export interface Prints {
  readonly hides: readonly string[];
  readonly shows: readonly string[];
}

function printDifferences({ hides, shows }: Prints, texts: unknown): string[] {
  if (!Array.isArray(texts) || texts.length === 0) return ['the answer has no "texts"'];
  const placeOf = (part: string) => texts.findIndex((text) => String(text).includes(part));
  return [
    ...hides
      .filter((part) => placeOf(part) >= 0)
      .map((part) => `texts[${placeOf(part)}] holds the sensitive "${part}"`),
    ...shows.filter((part) => placeOf(part) < 0).map((part) => `no text holds "${part}"`),
  ];
}
