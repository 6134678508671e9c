import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { largeCatalog } from "./large-catalog.js";

export interface BundleSizes {
  /** `encode`, `decode` and one generated error. */
  readonly errwire: number;
  /** What one class out of a catalog of 1,730 adds to `encode` and `decode`. */
  readonly oneClass: number;
  readonly connect: number;
  readonly pip: number;
}

/** Bytes of a browser bundle, minified and gzipped, from the runtime as it is built. */
export function bundleSizes(): BundleSizes {
  // Inside the checkout, where "errwire" and the peers resolve.
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(resolve(".cache/bundle-"));
  const size = (imports: Record<string, string>): number => {
    const contents = Object.entries(imports).map(([from, names]) => `export { ${names} } from "${from}";`);
    const { outputFiles } = buildSync({
      stdin: { contents: contents.join("\n"), resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      write: false,
      // Pip.Services requires it, so that its figure is a lower bound for a browser.
      external: ["path"],
    });
    return gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length;
  };
  try {
    writeFileSync(join(folder, "large.errors.yaml"), largeCatalog(1730));
    const command = [resolve("dist/cli/errwire.js"), "generate", "large.errors.yaml", "--out", "."];
    execFileSync(process.execPath, command, { cwd: folder });
    const codec = { errwire: "encode, decode" };
    const errwire = size({ ...codec, "./large.errors.js": "StatementRefusedByRule863Error" });
    return {
      errwire,
      oneClass: errwire - size(codec),
      connect: size({
        "@connectrpc/connect": "ConnectError",
        "@connectrpc/connect/protocol-connect": "errorFromJson, errorToJson",
      }),
      pip: size({
        "pip-services3-commons-nodex": "ApplicationExceptionFactory, ErrorDescriptionFactory, NotFoundException",
      }),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
