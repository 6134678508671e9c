import { writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { packagePath } from "../../codegen/package-path.js";
import { python as target } from "../../codegen/targets/python/target.js";
import type { Language } from "./language.js";
import { pythonWithProtobuf } from "./python-venv.js";

/** Runs the runtime from the package's own sources, so that it cannot differ from the generator. */
export const python: Language = {
  name: "python",
  async prepare(preparation) {
    const { domains, folder } = preparation;
    const program = await pythonWithProtobuf(preparation);
    const files = target.render(domains);
    for (const { path, text } of files) await writeFile(join(folder, path), text);
    return {
      program,
      // -B keeps bytecode out of the installed package.
      args: ["-B", packagePath("conformance/testees/python/main.py"), ...files.map(({ path }) => join(folder, path))],
      env: { PYTHONPATH: [packagePath("runtimes/python"), packagePath("conformance/testees/python")].join(delimiter) },
    };
  },
};
