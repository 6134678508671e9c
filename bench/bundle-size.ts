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
  /** `wrapFetch` of `errwire/client`, and a catalog of five errors. */
  readonly client: number;
  /** The same with `errwire/http`. */
  readonly http: number;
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
    writeFileSync(join(folder, "small.errors.yaml"), largeCatalog(5).replace("domain: large", "domain: small"));
    const catalogs = ["large.errors.yaml", "small.errors.yaml"];
    execFileSync(process.execPath, [resolve("dist/cli/errwire.js"), "generate", ...catalogs, "--out", "."], {
      cwd: folder,
    });
    const codec = { errwire: "encode, decode" };
    const errwire = size({ ...codec, "./large.errors.js": "StatementRefusedByRule863Error" });
    return {
      errwire,
      oneClass: errwire - size(codec),
      client: size({ "errwire/client": "wrapFetch", "./small.errors.js": "catalog" }),
      http: size({ "errwire/http": "wrapFetch", "./small.errors.js": "catalog" }),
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
