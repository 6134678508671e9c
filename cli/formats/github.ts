import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { type Finding, formatPlace } from "../../catalog/finding.js";
import { printable } from "../../catalog/text/printable.js";
import type { Report } from "./report.js";

function data(text: string): string {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub looks for an annotation's file from the workspace, wherever the step runs. */
function fromWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  // `main:orders.errors.yaml` is a place in a commit.
  if (!workspace || !existsSync(workspace) || (file.includes(":") && !existsSync(file))) return file;
  // The working folder has its links resolved, and the variable may not.
  const inside = [workspace, realpathSync(workspace)]
    .map((root) => relative(root, resolve(file)))
    .find((path) => !isAbsolute(path) && path.split(sep)[0] !== "..");
  return inside?.replaceAll(sep, "/") ?? file;
}

function annotation({ severity, rule, message, remedy, place, related }: Finding): string {
  const where = place
    ? `file=${property(fromWorkspace(place.file))},line=${place.line},col=${place.column},endColumn=${place.column + place.length},`
    : "";
  const lines = [
    message,
    remedy,
    related && `see also ${formatPlace({ ...related, file: fromWorkspace(related.file) })}`,
  ].filter(Boolean);
  return `::${severity} ${where}title=${property(rule)}::${data(lines.join("\n"))}`;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function github({ command, findings, summary }: Report): string {
  // The prefix keeps a summary that starts with "::" from being a workflow command.
  const last = printable(summary).replace(/^/gm, `errwire ${command}: `);
  return `${[...findings.map(annotation), last].join("\n")}\n`;
}
