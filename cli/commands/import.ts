import type { Command } from "commander";
import { type Format, formatOption, printReport } from "../report.js";

interface Flags {
  domain?: string;
  out?: string;
  from?: string;
  column?: string[];
  table?: string[];
  enum?: string[];
  encoding?: string;
  keepFirst?: boolean;
  format: Format;
}

const EXAMPLES = `
Examples:
  errwire import error_reason.proto --domain orders --out orders.errors.yaml
  errwire import errors.csv --column code="Fault ID" --column message=Wording
  errwire import docs/errors.md --table "Payment errors"
  errwire import codes.csv --encoding gbk --column code=1 --column message=2`;

function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

export function register(program: Command): void {
  program
    .command("import")
    .summary("turn a list of errors into a catalog")
    .description(
      "Write a catalog that keeps every code as it is. Whatever is changed, guessed or left out is reported.",
    )
    .argument("<file>", "Markdown, CSV, .xlsx, JSON, YAML, .properties, a .proto file, or a Conjure definition")
    .option("--domain <name>", "the catalog's domain (default: guessed from the file)")
    .option("--out <file>", "a new file for the catalog (default: stdout, with the report on stderr)")
    .option(
      "--from <kind>",
      "markdown, csv, xlsx, json, yaml, properties, proto or conjure (default: by the file's extension)",
    )
    .option(
      "--column <key=heading>",
      "which column holds a key such as code, by heading or number; may be repeated",
      collect,
    )
    .option(
      "--table <title>",
      "which table of a page or sheet of a workbook, by title or number; may be repeated",
      collect,
    )
    .option("--enum <name>", "which enum of a .proto file holds errors; may be repeated", collect)
    .option("--encoding <name>", "such as gbk, shift_jis or windows-1251 (default: UTF-8, UTF-16 or Windows-1252)")
    .option("--keep-first", "of two different entries with one code, import the first and report the other")
    .addOption(formatOption())
    .addHelpText("after", EXAMPLES)
    .action(
      async (file: string, { domain, out, from, column, table, enum: enums, encoding, keepFirst, format }: Flags) => {
        const { importFile } = await import("../../tools/import/import.js");
        const { text, ...outcome } = await importFile({
          file,
          domain,
          out,
          from,
          columns: column,
          tables: table,
          enums,
          encoding,
          keepFirst,
          cwd: process.cwd(),
        });
        if (text !== undefined) process.stdout.write(text);
        printReport({ command: "import", ...outcome }, format, out === undefined ? process.stderr : process.stdout);
      },
    );
}
