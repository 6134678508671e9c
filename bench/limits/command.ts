// Catalogs that the command must refuse.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { capped, type Measured } from "./program.js";

const COMMAND = resolve(import.meta.dirname, "../../dist/cli/errwire.js");
const HEAD = "domain: hard\nerrors:\n";
const aliases = Array.from({ length: 30 }, (_, at) => `  A${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`)}]\n`);

export const CATALOGS: Record<string, string> = {
  "A YAML alias bomb": `${HEAD}  A0: &a0 [x]\n${aliases.join("")}`,
  "A catalog of 100 MB": HEAD + "  A: { category: NotFound }\n".repeat(3_600_000),
};

/** The time and the memory are those of the whole process. */
export async function refuse(catalog: string, folder: string): Promise<Measured> {
  const file = join(folder, "hard.errors.yaml");
  writeFileSync(file, catalog);
  const timed = ["time", "--format=%U %S %M", process.execPath, COMMAND, "generate", "--check", file];
  const { failure, stdout, stderr } = await capped(timed);
  const said = `${stdout}${stderr}`;
  if (failure !== 1 || !said.includes("limit of 16 MiB"))
    throw new Error(`it ended with ${failure}: ${said.slice(0, 600)}`);
  const [user = 0, system = 0, kib = 0] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { ms: 1000 * (user + system), bytes: 1024 * kib, answer: stdout };
}
