import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../codegen/package-path.js";
import type { Language } from "../languages/language.js";
import { ts } from "../languages/ts.js";

/** The TypeScript testee over a runtime whose exports `overrides` replaces. That code sees the true ones as `real`. */
export function withFaultyRuntime(overrides: string, name = "faulty"): Language {
  return changed(name, async (folder) => {
    const runtime = join(folder, "node_modules/errwire");
    const real = (module: string) => JSON.stringify(pathToFileURL(packagePath("dist/esm", module)).href);
    await rm(runtime);
    await mkdir(runtime);
    const others = ["protobuf", "logging", "http"];
    const exports = { ".": "./index.js", ...Object.fromEntries(others.map((it) => [`./${it}`, `./${it}.js`])) };
    await writeFile(join(runtime, "package.json"), JSON.stringify({ type: "module", exports }));
    for (const entry of others.map((it) => `${it}.js`)) {
      await writeFile(join(runtime, entry), `export * from ${real(entry)};`);
    }
    const index = `import * as real from ${real("index.js")}; export * from ${real("index.js")}; ${overrides}`;
    await writeFile(join(runtime, "index.js"), index);
  });
}

/** The TypeScript testee, with one text replaced in the generated code. */
export function withFaultyCode(text: string, replacement: string, name = "faulty"): Language {
  return changed(name, async (folder) => {
    for (const file of await readdir(join(folder, "gen"))) {
      const path = join(folder, "gen", file);
      await writeFile(path, (await readFile(path, "utf8")).replaceAll(text, replacement));
    }
  });
}

function changed(name: string, change: (folder: string) => Promise<void>): Language {
  return {
    name,
    async prepare(preparation) {
      const command = await ts.prepare(preparation);
      await change(preparation.folder);
      return command;
    },
  };
}
