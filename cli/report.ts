import { Option } from "commander";
import { type Finding, hasErrors } from "../catalog/finding.js";
import { github } from "./formats/github.js";
import { json } from "./formats/json.js";
import { junit } from "./formats/junit.js";
import { text } from "./formats/text.js";

export interface Report {
  /** The command's name, such as `lint`. */
  readonly command: string;
  readonly findings: readonly Finding[];
  /** The last line of the report: what was done. */
  readonly summary: string;
  /** The names of the checks that passed, which `json` and `junit` list. */
  readonly passed?: readonly string[] | undefined;
}

const formats = { text, json, github, junit };

export type Format = keyof typeof formats;

/** The `--format` of every command that reports. */
export function formatOption(): Option {
  return new Option("--format <format>", "how to print the report").choices(Object.keys(formats)).default("text");
}

export function formatReport(report: Report, format: Format, colour = false): string {
  return formats[format](report, colour);
}

/** Prints the report, and sets the exit code: 1 where a finding is an error, else 0. */
export function printReport(report: Report, format: Format, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(formatReport(report, format, stream.isTTY === true && stream.hasColors()));
  process.exitCode = hasErrors(report.findings) ? 1 : 0;
}
