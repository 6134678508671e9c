import { parseSeconds } from "./duration.js";
import { withoutBlanks } from "./foreign/draft.js";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)`;

// The three forms of RFC 9110, section 5.6.7. `Date.parse` takes nearly any text for a date, and asctime for local time.
const DATES = [
  new RegExp(
    String.raw`^[a-z]{3,9}, (?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>[1-9]\d{3}|\d\d) ${TIME} (GMT|UTC)$`,
  ),
  new RegExp(String.raw`^[a-z]{3} (?<month>[a-z]{3})  ?(?<day>\d\d?) ${TIME} (?<year>[1-9]\d{3})$`),
].map((pattern) => new RegExp(pattern, "i"));

/**
 * The delay that `Retry-After` asks for, in milliseconds. A date counts from the response's own `Date` where there is
 * one, so that the two clocks need not agree.
 */
export function parseRetryAfter(value: string | null | undefined, sent?: string | null): number | undefined {
  if (!value) return undefined;
  const time = parseHttpDate(value);
  if (time === undefined) return parseSeconds(withoutBlanks(value));
  return Math.max(0, time - (parseHttpDate(sent ?? "") ?? Date.now()));
}

function parseHttpDate(text: string): number | undefined {
  const parts = DATES.map((pattern) => pattern.exec(withoutBlanks(text))?.groups).find((groups) => groups);
  const month = MONTHS.indexOf(parts?.month?.toLowerCase() ?? "");
  if (!parts || month < 0) return undefined;
  const day = Number(parts.day);
  const midnight = new Date(Date.UTC(fullYear(parts.year ?? ""), month, day));
  if (midnight.getUTCDate() !== day) return undefined;
  return midnight.setUTCHours(Number(parts.hour), Number(parts.minute), Number(parts.second));
}

/** Two digits stand for the year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}
