import { build } from "esbuild";
import { describe, expect, it, onTestFinished } from "vitest";
import { boundary } from "../runtimes/ts/node.js";
import { closedPort, serve } from "../runtimes/ts/testing/loopback.js";
import { OrderNotFoundError } from "../runtimes/ts/testing/orders.errors.js";
import { toolchain } from "../scripts/toolchain.js";
import { launchBrowser } from "./testing/browser.js";
import { ROOT } from "./testing/user-project.js";

const chromium = toolchain("chromium", "catching an error in a browser");

function bundle(contents: string) {
  const stdin = { contents, resolveDir: `${ROOT}/runtimes/ts` };
  return build({ stdin, bundle: true, platform: "browser", format: "esm", minify: true, write: false, metafile: true });
}

it.each(["http", "hono", "logging", "validation", "axios", "graphql", "trpc"])(
  "bundles errwire/%s with nothing of Node, and of protobuf no more than its wire reader",
  async (entry) => {
    const { metafile, warnings } = await bundle(`export * from "./${entry}.js";`);
    const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
    const paths = bundled.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
    // The details of Connect's errors are protobuf messages, also in a JSON body.
    const wireReader = /@bufbuild\/protobuf\/dist\/esm\/(wire\/|proto-int64)/;
    expect(paths.filter((path) => /node_modules|_pb\./.test(path) && !wireReader.test(path))).toEqual([]);
    expect([warnings, Object.values(metafile.outputs).flatMap(({ imports }) => imports)]).toEqual([[], []]);
  },
);

it("bundles errwire/connect for browsers", async () => {
  const { metafile } = await bundle('export * from "./connect.js";');
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
});

const PAGE = `
  import { wrapFetch } from "./http.js";
  import { catalog, OrderNotFoundError } from "./testing/orders.errors.js";

  const call = wrapFetch(fetch, { catalogs: [catalog] });
  globalThis.attempt = (url, init) =>
    call(url, init).catch((error) => ({ ...error, isOrderNotFound: error instanceof OrderNotFoundError }));
`;

describe.runIf(chromium)("a page in Chromium", () => {
  it("catches the generated class from a server of another origin", async () => {
    const script = (await bundle(PAGE)).outputFiles[0]?.text;
    const site = await serve((_, response) => {
      response.writeHead(200, { "content-type": "text/html" }).end(`<script type="module">${script}</script>`);
    });
    const api = await serve(
      boundary((request, response) => {
        response.setHeader("access-control-allow-origin", site);
        if (request.url === "/exposed") {
          response.setHeader("access-control-expose-headers", "X-Request-Id, X-Error-Code, Retry-After");
        }
        throw new OrderNotFoundError({ orderId: "42" }, { retryAfterMs: 2000, correlationId: "req-1" });
      }),
    );
    const browser = await launchBrowser(chromium ?? "");
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(site);
    const attempt = (url: string, method = "GET") => page.evaluate(`attempt("${url}", { method: "${method}" })`);

    expect(await attempt(api)).toMatchObject({ isOrderNotFound: true, details: { orderId: "42" } });
    const fromHeaders = { code: "ORDER_NOT_FOUND", correlationId: "req-1", retryAfterMs: 2000 };
    expect(await attempt(`${api}/exposed`, "HEAD")).toMatchObject(fromHeaders);
    expect(await attempt(api, "HEAD")).toMatchObject({ code: "NOT_FOUND" });
    expect(await attempt(await closedPort())).toMatchObject({ category: "Unavailable", retryable: true });
  });
});
