import type { Command } from "commander";
import { configOption } from "../arguments.js";

const EXAMPLES = `
Examples:
  errwire explain ORDER_NOT_FOUND
  errwire explain response.json
  curl -si localhost:8080/orders/42 | errwire explain`;

export function register(program: Command): void {
  program
    .command("explain")
    .summary("show what a pasted error or a code means")
    .description(
      "Print an error's tree of causes, and what the catalogs say of it. The error may be JSON in any format that " +
        "errwire reads, a dump of curl, a log line, base64 of the binary form or of grpc-status-details-bin, or a code.",
    )
    .argument("[input]", "a file, a code or the error itself; - is standard input", "-")
    .option(
      "--catalog <path>",
      "a catalog file, folder or glob; may be repeated (default: those of errwire.yaml, if any)",
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .addOption(configOption())
    .addHelpText("after", EXAMPLES)
    .action(async (input: string, { catalog, config }: { catalog?: string[]; config?: string }) => {
      const { explain } = await import("../../tools/explain/explain.js");
      const { packagePath } = await import("../../codegen/package-path.js");
      if (input === "-" && process.stdin.isTTY) process.stderr.write("Paste the error, then press Ctrl-D.\n");
      const text = await explain(input, {
        catalogs: catalog,
        config,
        cwd: process.cwd(),
        standardCatalog: packagePath("schema/standard.errors.yaml"),
        stdin: process.stdin,
        warn: (warning) => process.stderr.write(`warning: ${warning}\n`),
      });
      process.stdout.write(text);
    });
}
