import { existsSync, lstatSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { countFindings, type Finding } from "../../catalog/finding.js";
import { displayPath, readBytes } from "../../catalog/reader/source.js";
import { systemReason } from "../../catalog/system-error.js";
import { quote } from "../../catalog/text/printable.js";
import { UsageError } from "../../catalog/usage-error.js";
import type { Outcome } from "../../codegen/generate.js";
import { replaceFiles } from "../../codegen/output/replace.js";
import { type ConvertOptions, convert } from "./convert.js";
import type { Input } from "./input.js";

export interface ImportOptions extends ConvertOptions {
  readonly file: string;
  readonly out?: string | undefined;
  readonly cwd: string;
}

export interface Imported extends Outcome {
  /** The catalog, where there is one and no file was asked for. */
  readonly text?: string | undefined;
}

/** A link that leads nowhere is somebody's too. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

function checkArguments({ file, out, cwd }: ImportOptions): void {
  if (!existsSync(resolve(cwd, file))) throw new UsageError(`there is no file at ${quote(file)}`);
  if (out !== undefined && /^$|[/\\]$|\.json$/i.test(out)) {
    throw new UsageError("--out needs the name of a YAML file, such as orders.errors.yaml");
  }
}

function save(path: string, text: string, cwd: string): Finding[] {
  const file = displayPath(path, cwd);
  if (isTaken(path)) {
    const message = `${file} exists, and import never overwrites`;
    return [{ severity: "error", rule: "file-exists", message, remedy: "remove it, or give --out another name" }];
  }
  const failed = replaceFiles([{ path, text }], []);
  const message = `${file} cannot be written: ${systemReason(failed?.error)}`;
  return failed ? [{ severity: "error", rule: "unwritable-file", message }] : [];
}

function namesIn(folder: string, cwd: string, findings: Finding[]): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const message = `${displayPath(folder, cwd)} cannot be searched for translations: ${systemReason(error)}`;
    findings.push({ severity: "warning", rule: "unreadable-file", message });
    return [];
  }
}

function openInput(path: string, cwd: string, findings: Finding[]): Input | undefined {
  const bytes = readBytes(path, cwd, findings);
  const folder = dirname(path);
  const neighbours: Input["neighbours"] = (isWanted, met) =>
    namesIn(folder, cwd, met)
      .filter(isWanted)
      .flatMap((name) => openInput(join(folder, name), cwd, met) ?? []);
  return bytes && { file: displayPath(path, cwd), bytes, neighbours };
}

export async function importFile(options: ImportOptions): Promise<Imported> {
  const { file, out, cwd } = options;
  checkArguments(options);
  const read: Finding[] = [];
  const input = openInput(resolve(cwd, file), cwd, read);
  const { catalog, findings: met } = input ? await convert(input, options) : { catalog: undefined, findings: [] };
  const refused = catalog && out !== undefined ? save(resolve(cwd, out), catalog.text, cwd) : [];
  const findings = refused.length > 0 ? refused : [...read, ...met];
  const found = findings.length > 0 && `Found ${countFindings(findings)}.`;
  if (catalog === undefined || refused.length > 0) return { findings, summary: `${found} Nothing was imported.` };
  const lines = [found, catalog.summary, out !== undefined && `wrote ${displayPath(out, cwd)}`];
  return { findings, summary: lines.filter(Boolean).join("\n"), text: out === undefined ? catalog.text : undefined };
}
