import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";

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
  const imports = new Map(sources.map((file) => [file, importsOf(file)]));
  const circles: string[] = [];
  const done = new Set<string>();
  const follow = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of imports.get(file) ?? []) follow(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of sources) follow(file, []);
  expect(circles).toEqual([]);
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
