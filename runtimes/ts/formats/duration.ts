import { MAX_INTEGER } from "../core/model/limits.js";

const NANOSECONDS = new Map([
  ["ns", 1],
  ["us", 1e3],
  ["µs", 1e3],
  ["μs", 1e3],
  ["ms", 1e6],
  ["s", 1e9],
  ["m", 6e10],
  ["h", 36e11],
]);

const MAX_LENGTH = 64;

/**
 * Reads a Go duration such as `1m30.5s` as milliseconds, rounded up. The JSON form of `google.protobuf.Duration` is one
 * too. A negative duration is no delay, and gives nothing.
 */
export function parseDuration(text: string): number | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  let rest = text.replace(/^\+/, "");
  if (rest === "0") return 0;
  // 1.1 * 1000 is more than 1100 in floating point, and would be rounded up to 1101.
  let total = 0n;
  do {
    const [term = "", whole = "", fraction = "", unit = ""] = /^(\d*)(?:\.(\d*))?([^\d.]+)/.exec(rest) ?? [];
    const size = NANOSECONDS.get(unit);
    if (!size || !(whole || fraction)) return undefined;
    total += (BigInt(whole + fraction) * BigInt(size)) / 10n ** BigInt(fraction.length);
    rest = rest.slice(term.length);
  } while (rest);
  const milliseconds = (total + 999_999n) / 1_000_000n;
  return milliseconds > MAX_INTEGER ? undefined : Number(milliseconds);
}

/** Reads a count of seconds, which may have a fraction, as milliseconds. */
export function parseSeconds(text: string): number | undefined {
  return /^\d+(\.\d+)?$/.test(text) ? parseDuration(`${text}s`) : undefined;
}

/** Whole milliseconds as text that both Go and protobuf's JSON form read, such as `90.500s`. */
export function writeDuration(milliseconds: number): string {
  const fraction = milliseconds % 1000;
  return `${(milliseconds - fraction) / 1000}${fraction ? `.${`${fraction}`.padStart(3, "0")}` : ""}s`;
}
