import type { Command } from "commander";
import { type Format, formatOption, printReport } from "../report.js";

interface Flags {
  domain?: string;
  out?: string;
  from?: string;
  column?: string[];
  enum?: string[];
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire import error_reason.proto --domain orders --out orders.errors.yaml
  errwire import errors.csv --column code="Fault ID" --column message=Wording`;

function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

export function register(program: Command): void {
  program
    .command("import")
    .summary("turn a spreadsheet, a .proto enum or Conjure errors into a catalog")
    .description(
      "Write a catalog that keeps every code as it is. Whatever is changed, guessed or left out is reported.",
    )
    .argument("<file>", "a CSV or TSV file, a .proto file, or a Conjure definition")
    .option("--domain <name>", "the catalog's domain (default: guessed from the file)")
    .option("--out <file>", "a new file for the catalog (default: stdout, with the report on stderr)")
    .option("--from <kind>", "csv, proto or conjure (default: by the file's extension)")
    .option("--column <key=heading>", "which column holds a key, such as code or message; may be repeated", collect)
    .option("--enum <name>", "which enum of a .proto file holds errors; may be repeated", collect)
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, { domain, out, from, column, enum: enums, format }: Flags) => {
      const { importFile } = await import("../../tools/import/import.js");
      const { text, ...outcome } = await importFile({
        file,
        domain,
        out,
        from,
        columns: column,
        enums,
        cwd: process.cwd(),
      });
      if (text !== undefined) process.stdout.write(text);
      printReport({ command: "import", ...outcome }, format, out === undefined ? process.stderr : process.stdout);
    });
}
