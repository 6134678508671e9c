import type { Command } from "commander";
import { CATALOGS_HELP, configOption } from "../arguments.js";
import { type Format, formatOption, printReport } from "../report.js";

interface Flags {
  against: string;
  accept?: string[];
  config?: string;
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire breaking --against origin/main       in CI: every catalog of errwire.yaml
  errwire breaking orders.errors.yaml --against released/orders.errors.yaml`;

export function register(program: Command): void {
  program
    .command("breaking")
    .summary("find the changes that break deployed clients")
    .description("Compare the catalogs with an older version. Fails on each breaking change that is not accepted.")
    .argument("[catalog...]", CATALOGS_HELP)
    .requiredOption("--against <file|ref>", "the older version: a catalog, a folder of them, or a git ref")
    .option(
      "--accept <change>",
      "let one change pass, as the report spells it; may be repeated",
      (change: string, previous: string[] = []) => [...previous, change],
    )
    .addOption(configOption())
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(async (catalogs: string[], { against, accept, config, format }: Flags) => {
      const { breaking } = await import("../../tools/breaking/breaking.js");
      const outcome = breaking({ against, catalogs, accept, config, cwd: process.cwd() });
      printReport({ command: "breaking", ...outcome }, format);
    });
}
