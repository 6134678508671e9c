// Nothing under v1/ is ever edited: it stands for what users of release 1 have stored and written.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { decode, toDescription } from "../../runtimes/ts/index.js";
import { decodeBinary } from "../../runtimes/ts/protobuf.js";
import { toolchain } from "../../scripts/toolchain.js";
import { emptyFolder, ROOT, run } from "../testing/user-project.js";
import { programs } from "./testing/programs.js";
import { surfaces } from "./testing/surface.js";

const V1 = join(import.meta.dirname, "v1");
const stored = (name) => readFileSync(join(V1, "encoded", name));
const ENCODED = ["internal.json", "internal.bin"].map((name) => join(V1, "encoded", name));
const has = {
  typescript: true,
  command: true,
  go: toolchain("go", "release 1's Go program"),
  python: toolchain("python", "release 1's Python program"),
};

const scratch = emptyFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

function copy(name) {
  cpSync(V1, join(scratch, name), { recursive: true });
  return join(scratch, name);
}

const present = Object.keys(programs).filter((name) => has[name]);

it.each(present.flatMap((name) => ["then", "today"].map((when) => [name, when])))(
  "a %s program still runs with the code generated %s, and reads the stored errors",
  { timeout: 600_000 },
  async (name, when) => {
    const folder = copy(`${name}-${when}`);
    if (when === "today") await run(folder, "node", join(ROOT, "dist/cli/errwire.js"), "generate");
    const lines = (await programs[name](folder, ENCODED)).trim().split("\n");
    const restored = ["b-1 9007199254740994 2026 ü BOOKS_UNBALANCED disk", "Die Buchung b-1 wurde abgelehnt."];
    expect(lines.slice(0, -1)).toEqual([...restored, ...restored]);
    expect(JSON.parse(lines.at(-1))).toEqual(JSON.parse(stored("public.json")));
  },
);

it("stored errors open whole", () => {
  expect(toDescription(decode(stored("internal.json")))).toEqual(JSON.parse(stored("internal.json")));
  expect(toDescription(decodeBinary(stored("internal.bin")))).toEqual(JSON.parse(stored("internal.json")));
  expect(toDescription(decode(stored("public.json")))).toEqual(JSON.parse(stored("public.json")));
});

it("the stored catalog and config generate and verify", async () => {
  const folder = copy("catalog");
  const errwire = (...args) => run(folder, "node", join(ROOT, "dist/cli/errwire.js"), ...args, "--format", "json");
  expect(JSON.parse(await errwire("generate"))).toMatchObject({ ok: true, errors: 0 });
  expect(JSON.parse(await errwire("verify", "--target", "ts"))).toMatchObject({ ok: true, errors: 0 });
});

it.each(Object.keys(surfaces).filter((name) => has[name]))("nothing of the %s surface is gone", async (name) => {
  const released = readFileSync(join(V1, `surface/${name}.txt`), "utf8")
    .trim()
    .split("\n");
  const present = new Set(await surfaces[name]());
  expect(released.length).toBeGreaterThan(30);
  expect(released.filter((line) => !present.has(line))).toEqual([]);
});
