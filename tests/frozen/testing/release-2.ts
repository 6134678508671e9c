import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { emptyFolder, ROOT, run } from "../../testing/user-project.js";

export const V2 = join(import.meta.dirname, "../v2");
export const ENCODED = ["internal.json", "internal.bin"].map((name) => join(V2, "encoded", name));

export const stored = (name: string): Buffer => readFileSync(join(V2, "encoded", name));
export const errwire = (folder: string, ...args: string[]) =>
  run(folder, "node", join(ROOT, "dist/cli/errwire.js"), ...args);

const scratch = emptyFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

/** A copy of the release to work in. */
export function copy(name: string): string {
  cpSync(V2, join(scratch, name), { recursive: true });
  return join(scratch, name);
}

/** Holds a program's output to what it is in every language, when it is given `ENCODED`. */
export function expectOutput(output: string): void {
  const lines = output.trim().split(/\r?\n/);
  const restored = ["9.950 gift visa HOLDER-NAME", "Noch 2 Versuche.", "masked", "502 DOWNSTREAM_ERROR"];
  expect(lines.slice(0, -1)).toEqual([...restored, ...restored]);
  expect(JSON.parse(lines.at(-1) ?? "")).toEqual(JSON.parse(`${stored("public.json")}`));
}

/** Holds that each line of the released surface is still there. */
export function expectSurface(name: string, present: readonly string[]): void {
  const released = readFileSync(join(V2, `surface/${name}.txt`), "utf8")
    .trim()
    .split("\n");
  expect(released.length).toBeGreaterThan(30);
  expect(released.filter((line) => !present.includes(line))).toEqual([]);
}
