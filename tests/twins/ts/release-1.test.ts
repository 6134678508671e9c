// The twin tests can fail: with the adapters of release 1 in the service, they catch what those got wrong.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { release1 } from "../../../scripts/release.js";
import * as http from "./testing/http.js";
import { HTTP_TWINS } from "./testing/http-cases.js";
import * as rpc from "./testing/rpc.js";
import { startService } from "./testing/service.js";

mkdirSync(join(import.meta.dirname, ".cache"), { recursive: true });
const runtime = mkdtempSync(join(import.meta.dirname, ".cache/release-1-"));

beforeAll(() => {
  const entryPoints = [join(release1(), "runtimes/ts/*.ts")];
  buildSync({ entryPoints, outdir: runtime, bundle: true, splitting: true, format: "esm", packages: "external" });
});
afterAll(() => rmSync(runtime, { recursive: true }));

it.each([
  ["Fastify", "no password", "headers"],
  ["Express 5", "a stated status with its challenge", "statuses"],
  ["Fetch", "redirect() of Next.js", "statuses"],
  ["node:http", "a crash", "tracked"],
  ["grpc-js", "a status with pushback", "metadata"],
])("catch %s on %s", async (name, asked, difference) => {
  const { service, cases } = HTTP_TWINS[name] ?? rpc.RPC_TWINS[name];
  const twins = await Promise.all([false, true].map((withErrwire) => startService(service, withErrwire, runtime)));
  for (const twin of twins) onTestFinished(twin.stop);
  const { expectAlike } = name in HTTP_TWINS ? http : rpc;
  await expectAlike(...twins, cases["a success"] ?? cases["a success with its metadata"]);
  await expect(expectAlike(...twins, cases[asked], 1000)).rejects.toThrow(`${difference}: expected`);
});
