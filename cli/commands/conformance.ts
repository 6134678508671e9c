import type { Command } from "commander";
import { targetOption } from "../arguments.js";
import { type Format, formatOption, printReport } from "../report.js";
import { progress, timeoutOption } from "../testee-options.js";

interface Flags {
  target?: string[];
  only?: string;
  knownFailing?: string;
  timeout?: number;
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire conformance --target ts
  errwire conformance --only limits/ --known-failing known.txt -- ./my-testee --flag`;

export function register(program: Command): void {
  program
    .command("conformance")
    .summary("hold a runtime to the protocol")
    .description("Run the protocol's cases against a testee: a program that answers JSON Lines for one runtime.")
    .argument("[testee...]", "the testee's command, after -- (default: the testees that errwire ships)")
    .addOption(targetOption("which shipped testees to run, separated by commas (default: all)"))
    .option("--only <text>", "run only the cases whose name holds this text")
    .option("--known-failing <file>", "the names of the cases that must fail, one a line")
    .addOption(timeoutOption())
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(async (command: string[], { target, only, knownFailing, timeout, format }: Flags) => {
      const { conformAll } = await import("../../conformance/suite/subjects.js");
      const options = { command, targets: target, only, knownFailingFile: knownFailing, timeoutMs: timeout, progress };
      const { findings, passed, summary } = await conformAll(options);
      printReport({ command: "conformance", findings, passed, summary }, format);
    });
}
