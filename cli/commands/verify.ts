import type { Command } from "commander";
import { CATALOGS_HELP, configOption, targetOption } from "../arguments.js";
import { type Format, formatOption, printReport } from "../report.js";
import { progress, timeoutOption } from "../testee-options.js";

interface Flags {
  target?: string[];
  out?: string;
  config?: string;
  timeout?: number;
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire verify                      in CI: every language of errwire.yaml
  errwire verify orders.errors.yaml --target ts`;

export function register(program: Command): void {
  program
    .command("verify")
    .summary("prove that every error crosses the wire between every two languages")
    .description(
      "Run the generated code, and send each declared error from every language to every language, as JSON and as binary. Also fails where a generated file on disk is stale.",
    )
    .argument("[catalog...]", CATALOGS_HELP)
    .addOption(
      targetOption("ts, go, python, java or rust, separated by commas (default: those of errwire.yaml, or ts)"),
    )
    .option("--out <dir>", "the folder that generate was given, which must be up to date")
    .addOption(configOption())
    .addOption(timeoutOption())
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(async (catalogs: string[], { target, out, config, timeout, format }: Flags) => {
      const { verifyProject } = await import("../../conformance/verify/project.js");
      const options = { catalogs, targets: target, out, config, cwd: process.cwd(), timeoutMs: timeout, progress };
      printReport({ command: "verify", ...(await verifyProject(options)) }, format);
    });
}
