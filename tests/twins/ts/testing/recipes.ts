import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { docExamples } from "../../../testing/doc-examples.js";
import { ROOT } from "../../../testing/user-project.js";

const RUNTIME = join(ROOT, "runtimes/ts");

/** Builds the one example of the manual that holds this text, and gives the module's path. `more` is added to it. */
export async function buildRecipe(name: string, text: string, more = ""): Promise<string> {
  const found = docExamples("ts check").filter(({ code }) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} examples hold ${text}`);
  const folder = join(import.meta.dirname, "../.cache/recipes");
  mkdirSync(folder, { recursive: true });
  const outfile = join(folder, `${name}.mjs`);
  const setup = (it) => {
    it.onResolve({ filter: /^errwire/ }, ({ path }) => ({
      path: join(RUNTIME, `${path.split("/")[1] ?? "index"}.ts`),
    }));
    it.onResolve({ filter: /^\.\/gen\/orders/ }, () => ({ path: join(RUNTIME, "testing/orders.errors.ts") }));
  };
  const stdin = { contents: found[0].code + more, loader: "ts", resolveDir: folder };
  const plugins = [{ name: "errwire", setup }];
  await build({ stdin, outfile, plugins, bundle: true, packages: "external", platform: "node", format: "esm" });
  return outfile;
}

export const loadRecipe = async (name: string, text: string) => import(await buildRecipe(name, text));
