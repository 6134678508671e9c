// Nothing under v2/ is ever edited: it stands for what users of release 2 have stored and written.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { decode, toDescription } from "../../runtimes/ts/index.js";
import { decodeBinary } from "../../runtimes/ts/protobuf.js";
import { toolchain } from "../../scripts/toolchain.js";
import { keys } from "./testing/keys.js";
import { compile, programs } from "./testing/programs.js";
import { copy, ENCODED, errwire, expectOutput, expectSurface, stored } from "./testing/release-2.js";
import { surfaces } from "./testing/surface.js";

const has = {
  typescript: true,
  command: true,
  go: toolchain("go", "release 2's Go program"),
  python: toolchain("python", "release 2's Python program"),
  java: toolchain("java", "release 2's Java program") && toolchain("maven", "release 2's Java program"),
  rust: toolchain("rust", "release 2's Rust program"),
};

const present = Object.keys(programs).filter((name) => has[name]);

it.each(present.flatMap((name) => ["then", "today"].map((when) => [name, when])))(
  "a %s program still runs with the code generated %s, and reads the stored errors",
  { timeout: 600_000 },
  async (name, when) => {
    const folder = copy(`${name}-${when}`);
    if (when === "today") await errwire(folder, "generate");
    expectOutput(await programs[name](folder, ENCODED));
  },
);

it("calls of the TypeScript adapters still compile", async () => {
  const frameworks = ["@apollo", "@nestjs", "@trpc", "axios", "graphql-yoga"];
  await expect(compile(copy("adapters"), "programs/adapters.ts", frameworks)).resolves.toBeUndefined();
});

it("stored errors open whole", () => {
  expect(toDescription(decode(stored("internal.json")))).toEqual(JSON.parse(stored("internal.json")));
  expect(toDescription(decodeBinary(stored("internal.bin")))).toEqual(JSON.parse(stored("internal.json")));
  expect(toDescription(decode(stored("public.json")))).toEqual(JSON.parse(stored("public.json")));
});

it("the stored catalog and configs generate and verify", async () => {
  const folder = copy("catalog");
  const report = async (...args) => JSON.parse(await errwire(folder, ...args, "--format", "json"));
  expect(await report("generate")).toMatchObject({ ok: true, errors: 0 });
  expect(await report("verify", "--target", "ts")).toMatchObject({ ok: true, errors: 0 });
  expect(await report("generate", "--config", "own-runtime.yaml")).toMatchObject({ ok: true, errors: 0 });
  expect(existsSync(join(folder, "own/errwire/errwiregrpc"))).toBe(true);
});

const listed = Object.keys(surfaces).filter((name) => has[name]);

it.each(listed)("nothing of the %s surface is gone", { timeout: 600_000 }, async (name) => {
  expectSurface(name, await surfaces[name]());
});

it("no key of a catalog, a config or a description is gone", () => {
  expectSurface("keys", keys());
});
