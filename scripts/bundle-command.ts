// Bundles the command with its libraries, so that a service that installs errwire does not install them.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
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

/** Modules that are slow to load and that a usual run does not call, with what to require in their place. */
const DEFERRED: Record<string, string> = { yaml: "./yaml.js", "node:child_process": "node:child_process" };

/** Puts a module in their place that loads the real one when an export is first read. */
const deferred: Plugin = {
  name: "deferred",
  setup(bundler) {
    bundler.onResolve({ filter: /./, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: /./ }, ({ path }) =>
      Object.hasOwn(DEFERRED, path) ? { path, namespace: "deferred" } : null,
    );
    bundler.onLoad({ filter: /./, namespace: "deferred" }, async ({ path }) => ({
      contents: `for (const name of ${JSON.stringify(Object.keys(await import(path)))})
        Object.defineProperty(exports, name, { enumerable: true, get: () => require("${DEFERRED[path]}")[name] });`,
    }));
  },
};

/** fdir tries to require picomatch from wherever it is installed, for a feature that tinyglobby does not use. */
const noProbe: Plugin = {
  name: "no-probe",
  setup(bundler) {
    bundler.onResolve({ filter: /^module$/ }, ({ importer }) =>
      /[\\/]fdir[\\/]/.test(importer) ? { path: "module", namespace: "no-probe" } : null,
    );
    bundler.onLoad({ filter: /./, namespace: "no-probe" }, () => ({
      contents: "export const createRequire = () => ({});",
    }));
  },
};

/** Node starts CommonJS sooner than ES modules, and esbuild splits only those, so each piece is converted afterwards. */
async function toCommonJs(module: string): Promise<string> {
  const url = 'const bundleUrl = require("node:url").pathToFileURL(__filename).href;\n';
  const { code } = await transform(
    module.includes("import.meta.url") ? module.replace(/^(#!.*\n)?/, `$1${url}`) : module,
    {
      format: "cjs",
      platform: "node",
      target: "node20",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "bundleUrl" },
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      minify: true,
      lineLimit: 200,
    },
  );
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
    plugins: [precompiled, deferred, noProbe],
  });
  await build({
    entryPoints: ["yaml"],
    outfile: "dist/cli/yaml.js",
    bundle: true,
    platform: "node",
    minifyWhitespace: true,
    lineLimit: 200,
  });
  for (const { path, text } of outputFiles) writeFileSync(path, await toCommonJs(text));
  writeFileSync("dist/cli/package.json", '{ "type": "commonjs" }\n');
  chmodSync("dist/cli/errwire.js", 0o755);
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  // ajv is not bundled, and the validators that it wrote are.
  const notices = [...new Set([...folders, "node_modules/ajv", "node_modules/yaml"])].sort().map(notice);
  writeFileSync(
    "dist/cli/THIRD-PARTY-NOTICES.txt",
    ["The errwire command includes the following software.\n", ...notices].join(`\n${"-".repeat(80)}\n\n`),
  );
}
