// Bundles the command with its libraries, so that a service that installs errwire does not install them.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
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

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file === undefined ? "" : readFileSync(join(folder, file), "utf8").trim();
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** Writes dist/cli/errwire.js. What a command imports lazily becomes a file beside it, read only when it is needed. */
export async function bundleCommand(): Promise<void> {
  const { metafile } = await build({
    entryPoints: { errwire: "cli/main.ts" },
    outdir: "dist/cli",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
    external: ["@bufbuild/protobuf"],
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: 'import{createRequire as bundleRequire}from"node:module";const require=bundleRequire(import.meta.url);',
    },
    plugins: [precompiled],
  });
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
