import { type Command, Option } from "commander";
import { CATALOGS_HELP, configOption, targetOption } from "../arguments.js";
import { type Format, formatOption, printReport } from "../report.js";

interface Flags {
  target?: string[];
  out?: string;
  config?: string;
  check?: boolean;
  watch?: boolean;
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire generate                    every target of errwire.yaml
  errwire generate --check            in CI: fail where the files are stale
  errwire generate orders.errors.yaml --target ts --out src/gen`;

export function register(program: Command): void {
  program
    .command("generate")
    .summary("write typed errors from catalogs")
    .description(
      "Write each target's files. Nothing is written if a catalog is bad, and a file that errwire did not write is never replaced or deleted.",
    )
    .argument("[catalog...]", CATALOGS_HELP)
    .addOption(
      targetOption(
        "ts, go, python, java, rust, html, markdown or openapi, separated by commas (default: those of errwire.yaml, or ts)",
      ),
    )
    .option("--out <dir>", "the folder; several targets each get a subfolder (default: as in errwire.yaml, or gen)")
    .option("--check", "write nothing, and fail where a file is stale, missing or left over")
    .addOption(new Option("--watch", "generate again whenever a catalog or the config changes").conflicts("check"))
    .addOption(configOption())
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(async (catalogs: string[], flags: Flags) => {
      const options = { catalogs, targets: flags.target, out: flags.out, config: flags.config, cwd: process.cwd() };
      if (flags.watch) {
        const { watch } = await import("../../codegen/watch.js");
        for await (const outcome of watch(options)) printReport({ command: "generate", ...outcome }, flags.format);
      } else {
        const { check, generate } = await import("../../codegen/generate.js");
        printReport({ command: "generate", ...(await (flags.check ? check : generate)(options)) }, flags.format);
      }
    });
}
