// Bundles the command with its libraries, so that a service that installs errwire does not install them.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin, transform } from "esbuild";
import { PRECOMPILED, precompile } from "./precompile.js";

const precompiled: Plugin = {
  name: "precompiled",
  setup(bundler) {
    bundler.onResolve({ filter: PRECOMPILED }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path).slice(resolve().length + 1),
      namespace: "precompiled",
    }));
    bundler.onLoad({ filter: /./, namespace: "precompiled" }, ({ path }) => ({ contents: precompile(resolve(path)) }));
  },
};

/** Node starts CommonJS sooner than ES modules, and esbuild splits only those, so each piece is converted afterwards. */
async function toCommonJs(module: string): Promise<string> {
  const url = 'const bundleUrl = require("node:url").pathToFileURL(__filename).href;\n';
  const { code } = await transform(module.includes("import.meta.url") ? module.replace(/^(#!.*\n)?/, `$1${url}`) : module, {
    format: "cjs",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  return code;
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file === undefined ? "" : readFileSync(join(folder, file), "utf8").trim();
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Writes dist/cli/errwire.js. What a command imports lazily becomes a file beside it, read only when it is needed. */
export async function bundleCommand(): Promise<void> {
  const { metafile, outputFiles } = await build({
    entryPoints: { errwire: "cli/main.ts" },
    outdir: "dist/cli",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
    legalComments: "none",
    metafile: true,
    external: ["@bufbuild/protobuf"],
    // The same code as ES modules, of which the bundler keeps only the parser.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    plugins: [precompiled],
  });
  mkdirSync("dist/cli", { recursive: true });
  for (const { path, text } of outputFiles) writeFileSync(path, await toCommonJs(text));
  writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
  chmodSync("dist/cli/errwire.js", 0o755);
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  // ajv is not bundled, and the validators that it wrote are.
  const notices = [...new Set([...folders, "node_modules/ajv"])].sort().map(notice);
  writeFileSync(
    "dist/cli/THIRD-PARTY-NOTICES.txt",
    ["The errwire command includes the following software.\n", ...notices].join(`\n${"-".repeat(80)}\n\n`),
  );
}
