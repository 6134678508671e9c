import type { Command } from "commander";
import { CATALOGS_HELP, configOption } from "../arguments.js";
import { type Format, formatOption, printReport } from "../report.js";

export function register(program: Command): void {
  program
    .command("lint")
    .summary("check catalogs, and write nothing")
    .description("Report everything that is wrong in the catalogs and the config. Warnings alone do not fail.")
    .argument("[catalog...]", CATALOGS_HELP)
    .addOption(configOption())
    .addOption(formatOption())
    .addHelpText("after", "\nExamples:\n  errwire lint\n  errwire lint orders.errors.yaml --format github")
    .action(async (catalogs: string[], { config, format }: { config?: string; format: Format }) => {
      const { lint } = await import("../../codegen/generate.js");
      printReport({ command: "lint", ...lint({ catalogs, config, cwd: process.cwd() }) }, format);
    });
}
