import { Option } from "commander";

export const CATALOGS_HELP = "catalog files, folders or globs (default: those of errwire.yaml)";

export function configOption(): Option {
  return new Option("--config <file>", "the config file (default: the nearest errwire.yaml)");
}

/** `--target ts,go` and `--target ts --target go` both give a list. */
export function targetOption(description: string): Option {
  return new Option("--target <names>", description).argParser((value: string, previous: string[] | undefined) => [
    ...(previous ?? []),
    ...value.split(",").map((name) => name.trim().toLowerCase()),
  ]);
}
