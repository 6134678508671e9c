#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { printable } from "../catalog/text/printable.js";
import { UsageError } from "../catalog/usage-error.js";
import manifest from "../package.json" with { type: "json" };
import { register as breaking } from "./commands/breaking.js";
import { register as conformance } from "./commands/conformance.js";
import { register as explain } from "./commands/explain.js";
import { register as generate } from "./commands/generate.js";
import { register as importCatalog } from "./commands/import.js";
import { register as init } from "./commands/init.js";
import { register as lint } from "./commands/lint.js";
import { register as verify } from "./commands/verify.js";

/** In the order of `--help`. A command imports what it needs inside its action, so that the others start quickly. */
const commands: ((program: Command) => void)[] = [
  init,
  generate,
  lint,
  verify,
  conformance,
  breaking,
  importCatalog,
  explain,
];

const program = new Command("errwire")
  .description("Declare errors once, generate them for each language, and get the same typed error back.")
  .version(manifest.version)
  .showHelpAfterError("Add --help to see the usage.")
  .addHelpText("after", "\nExit codes: 0 for success, 1 for findings, 2 for wrong usage.")
  .exitOverride();
for (const register of commands) register(program);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error: the report cannot be written: ${error.message}\n`);
  process.exit(1);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    process.stderr.write(`error: ${printable(error instanceof Error ? error.message : String(error))}\n`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
});
