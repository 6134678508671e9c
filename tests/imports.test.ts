import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { circlesIn, javaImports, rustImports } from "./testing/import-graphs.js";

/** From the top. A file may import from its own layer and from those below it. */
const LAYERS = [
  /^cli\//,
  /^conformance\//,
  /^tools\//,
  /^codegen\//,
  /^catalog\//,
  /^runtimes\/ts\/\w+\.ts$/,
  /^runtimes\/ts\/adapters\//,
  /^runtimes\/ts\/transports\//,
  /^runtimes\/ts\/formats\//,
  /^runtimes\/ts\/core\/read\//,
  /^runtimes\/ts\/(core\/errors\/|gen\/(category-|standard))/,
  /^runtimes\/ts\/core\/write\//,
  /^runtimes\/ts\/(core\/model|gen)\/|^schema\/|^package\.json$/,
];

const sources = globSync(["{cli,conformance,tools,codegen,catalog,runtimes/ts}/**/*.ts"], {
  ignore: ["**/*.test.ts", "**/testing"],
});

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  return [...text.matchAll(/(?:^(?:import|export)\s[^;=]*?from |\bimport\()"([^"]+)"/gm)].map(([, specifier]) =>
    specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts") : `npm:${specifier}`,
  );
}

function reachedFrom(...entries) {
  const reached = new Set(entries);
  for (const file of reached) if (sources.includes(file)) for (const next of importsOf(file)) reached.add(next);
  return [...reached];
}

it("imports point one way", () => {
  const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));
  const upward = sources.flatMap((file) =>
    importsOf(file)
      .filter((target) => !target.startsWith("npm:") && layerOf(target) < layerOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(sources.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});

it("no file imports itself through others, not even for a type", () => {
  expect(circlesIn(new Map(sources.map((file) => [file, importsOf(file)])))).toEqual([]);
});

it("no Rust module imports itself through others", () => {
  const imports = rustImports("runtimes/rust/src");
  expect(imports.get("crate::encode")).toContain("crate::model::error");
  expect(circlesIn(imports)).toEqual([]);

  imports.get("crate::model::error").push("crate::encode");
  expect(circlesIn(imports)).not.toEqual([]);
});

/** Java gives a class no members from outside its file, so the public types need these. */
const JAVA_BACK_REFERENCES = [
  // Jackson finds the public view as a method of the error.
  "ApplicationError → Errors",
  // The error lends what is private to its package to the internal packages, which take it as an argument.
  "ApplicationError → CategoryClasses",
  "ApplicationError → internal.Access",
  "ApplicationError → internal.Declaration",
  // Generated code has one entry point, which holds both the interfaces and the methods that make them.
  "ApplicationError → codegen.V1",
  "internal.Access → codegen.V1",
  "internal.Declaration → codegen.V1",
  "internal.ErrorState → codegen.V1",
  "internal.RecordShape → codegen.V1",
  "internal.Shape → codegen.V1",
  // A sealed type lists its members.
  "standard.ErrwireError → standard.",
];

it("no Java class imports itself through others, but for what the public types need", () => {
  const all = javaImports("runtimes/java/{core,protobuf,grpc,spring}/src/main/java");
  const circlesWithout = (references) => {
    const counts = (from, to) => {
      const reference = `${from} → ${to}`.replaceAll("errwire.", "");
      return !references.some((each) => (each.endsWith(".") ? reference.startsWith(each) : reference === each));
    };
    return circlesIn(new Map([...all].map(([from, named]) => [from, named.filter((to) => counts(from, to))])));
  };
  expect(circlesWithout(JAVA_BACK_REFERENCES)).toEqual([]);

  const needless = JAVA_BACK_REFERENCES.filter(
    (each) => circlesWithout(JAVA_BACK_REFERENCES.filter((other) => other !== each)).length === 0,
  );
  expect(needless).toEqual([]);
});

it("the core entry imports nothing but the core", () => {
  const reached = reachedFrom("runtimes/ts/index.ts");
  expect(reached).toContain("runtimes/ts/core/read/restore.ts");
  expect(reached.filter((file) => !/^runtimes\/ts\/(core\/|gen\/|index)/.test(file))).toEqual([]);
});

it("every source file is reached from an entry", () => {
  const entries = sources.filter((file) => /^runtimes\/ts\/\w+\.ts$|\/main\.ts$|\.(d|browser)\.ts$/.test(file));
  const reached = reachedFrom(...entries);
  expect(sources.filter((file) => !reached.includes(file))).toEqual([]);
});
