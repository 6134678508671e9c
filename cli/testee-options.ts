import { InvalidArgumentError, Option } from "commander";
import { printable } from "../catalog/text/printable.js";

const DAY = 86_400;

/** `--timeout`, which is given in seconds and parsed to milliseconds. */
export function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "the longest wait for one answer (default: 30)").argParser((text) => {
    const seconds = Number(text);
    if (!(seconds > 0 && seconds <= DAY)) throw new InvalidArgumentError(`Give a number above 0, and up to ${DAY}.`);
    return seconds * 1000;
  });
}

/** On stderr, so that stdout holds the report alone. */
export function progress(step: string): void {
  process.stderr.write(`${printable(step)} ...\n`);
}
