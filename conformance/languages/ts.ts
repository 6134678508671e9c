import { mkdir, readdir, readFile, symlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { transform } from "sucrase";
import { packagePath } from "../../codegen/package-path.js";
import { ts as target } from "../../codegen/targets/ts/target.js";
import type { Language } from "./language.js";

/** Needs nothing but the Node.js that runs errwire: the types are stripped, so no compiler has to be installed. */
export const ts: Language = {
  name: "ts",
  async prepare({ domains, folder }) {
    const write = async (path: string, source: string) => {
      const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true, filePath: path });
      const file = join(folder, path.replace(/\.ts$/, ".js"));
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, code);
      return file;
    };
    const testee = packagePath("conformance/testees/ts");
    for (const name of await readdir(testee)) await write(name, await readFile(join(testee, name), "utf8"));
    const modules = await Promise.all(target.render(domains).map(({ path, text }) => write(join("gen", path), text)));

    await writeFile(join(folder, "package.json"), '{ "type": "module" }\n');
    await mkdir(join(folder, "node_modules"));
    // A junction is the one kind of link that Windows lets every user make.
    await symlink(packagePath(), join(folder, "node_modules/errwire"), "junction");
    return { program: process.execPath, args: [join(folder, "main.js"), ...modules] };
  },
};
