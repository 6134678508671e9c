import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("init")
    .summary("write a starter catalog and errwire.yaml")
    .description(
      "Write orders.errors.yaml and errwire.yaml into this folder. A catalog or a config that is here stays.",
    )
    .action(async () => {
      const { writeStarter } = await import("../../codegen/starter.js");
      const written = writeStarter(process.cwd());
      const lines =
        written.length > 0
          ? written.map((file) => `wrote ${file}`)
          : ["This folder has a config already, so nothing was written."];
      process.stdout.write(`${lines.join("\n")}\nNext: declare your errors, and run "errwire generate".\n`);
    });
}
