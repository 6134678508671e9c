import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { bundleSizes } from "../bench/bundle-size.js";
import { compile } from "../catalog/testing/catalog.js";
import { renderTypeScript } from "../codegen/targets/ts/target.js";
import { FROZEN, release1Aliases } from "./testing/release-1-testees.js";
import { ROOT } from "./testing/user-project.js";

it("a browser bundle does not grow unnoticed", () => {
  const { errwire, oneClass, client, connect } = bundleSizes();
  expect(errwire).toBeLessThan(10_900);
  expect(errwire).toBeLessThan(connect);
  expect(client).toBeLessThan(16_400);
  expect(oneClass).toBeLessThan(500);
});

it("a catalog of release 1 costs a browser at most 200 bytes more than it did then", () => {
  const frozen = (path) => readFileSync(join(FROZEN, path), "utf8");
  const size = (generated, alias = {}) => {
    const contents = `${generated}\nexport { encode, decode } from "errwire";`;
    const stdin = { contents, loader: "ts", resolveDir: ROOT };
    const options = { bundle: true, minify: true, format: "esm", target: "es2022", write: false };
    return gzipSync(buildSync({ stdin, alias, ...options }).outputFiles[0].text, { level: 9 }).length;
  };
  const today = size(renderTypeScript(compile(frozen("ledger.errors.yaml")).domains[0]));
  expect(today - size(frozen("gen/ts/ledger.errors.ts"), release1Aliases())).toBeLessThanOrEqual(200);
});

it("errwire/client bundles without the readers of other systems", () => {
  const bundle = (contents) => {
    const stdin = { contents, loader: "ts", resolveDir: join(ROOT, "runtimes/ts") };
    return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
  };
  const foreign = /twirp|google\.rpc|varint/;
  expect(bundle('export * from "./http.js";')).toMatch(foreign);
  expect(bundle('export * from "./client.js";')).not.toMatch(foreign);
});
