import { Option } from "commander";
import { hasErrors } from "../catalog/finding.js";
import { github } from "./formats/github.js";
import { json } from "./formats/json.js";
import { junit } from "./formats/junit.js";
import type { Report } from "./formats/report.js";
import { text } from "./formats/text.js";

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
