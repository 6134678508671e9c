import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { Client, credentials } from "@grpc/grpc-js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fromServiceError } from "../../runtimes/ts/grpc.js";
import { fromResponse, toResponse } from "../../runtimes/ts/http.js";
import { ConflictError, InternalError } from "../../runtimes/ts/index.js";
import { catalog, TooManyOrdersError } from "../../runtimes/ts/testing/orders.errors.js";
import { toolchain } from "../../scripts/toolchain.js";

const go = toolchain("go", "the tests against Kratos");
const run = promisify(execFile);
const options = { catalogs: [catalog] };

describe.runIf(go)("Kratos", () => {
  let folder: string;
  let peer: string;
  let server: ChildProcess | undefined;
  let addresses: { http: string; grpc: string };

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "errwire-kratos-"));
    peer = join(folder, "kratos.exe");
    await run(go ?? "go", ["build", "-buildvcs=false", "-o", peer, "."], { cwd: import.meta.dirname });
    const started = spawn(peer, ["serve"], { stdio: ["pipe", "pipe", "inherit"] });
    server = started;
    const [line] = await once(createInterface(started.stdout), "line");
    addresses = JSON.parse(line);
  }, 600_000);

  afterAll(() => {
    server?.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  const get = async (path: string) => fromResponse(await fetch(`http://${addresses.http}${path}`), options);

  test("a server's error restores as the class that the catalog declares for its reason", async () => {
    const error = await get("/declared");
    expect(error).toBeInstanceOf(TooManyOrdersError);
    expect(error).toMatchObject({ status: 429, message: "订单太多", details: { limit: 30 } });
  });

  test("a server's other errors restore by their status", async () => {
    const [undeclared, plain] = [await get("/undeclared"), await get("/plain")];
    expect(undeclared).toBeInstanceOf(ConflictError);
    expect(undeclared).toMatchObject({ code: "UserExists", message: "the name is taken" });
    expect(plain).toBeInstanceOf(InternalError);
    expect(plain).toMatchObject({ code: "INTERNAL", message: "disk 95% full" });
  });

  test("a gRPC server's error restores as the class too", async () => {
    const client = new Client(addresses.grpc, credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
    onTestFinished(() => client.close());
    const same = (bytes: Buffer) => bytes;
    const failure = await new Promise((done) => client.makeUnaryRequest("/a.B/C", same, same, Buffer.alloc(0), done));
    const error = fromServiceError(failure, options);
    expect(error).toBeInstanceOf(TooManyOrdersError);
    expect(error).toMatchObject({ message: "订单太多", details: { limit: 30 } });
  });

  test.each([
    [
      new TooManyOrdersError({ limit: 3 }, { cause: new Error("private") }),
      { code: 429, reason: "TOO_MANY_ORDERS", message: "At most 3 orders a minute.", metadata: { limit: "3" } },
    ],
    [new Error("private"), { code: 500, reason: "UNKNOWN", message: "An unknown error occurred.", metadata: {} }],
  ])("a client reads the kratos format of %s", async (error, read) => {
    const ours = createServer(async (_, response) => {
      const answer = toResponse(error, { format: "kratos", onError: () => {} });
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void ours.close());
    await once(ours, "listening");
    const { stdout } = await run(peer, ["call", `127.0.0.1:${(ours.address() as AddressInfo).port}`, "/orders"]);
    expect(JSON.parse(stdout)).toEqual(read);
  });
});
