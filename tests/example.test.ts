import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { globSync } from "tinyglobby";
import { afterAll, describe, expect, it } from "vitest";
import { toolchain } from "../scripts/toolchain.js";
import { emptyFolder, ROOT, run } from "./testing/user-project.js";

const SHOP = join(ROOT, "examples/shop");
const DEMO = ["--import", "tsx", "examples/shop/demo.ts"];
const scratch = emptyFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const portsIn = (output: string) => [...output.matchAll(/127\.0\.0\.1:(\d+)/g)].map(([, port]) => Number(port));

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(Boolean, () => false)
    .finally(() => socket.destroy());
}

// It comes first, since the demo would bring stale files up to date.
it("the shop's generated errors are fresh", async () => {
  const check = ["generate", "--check", "--target", "ts,go,python,java,rust"];
  expect(await run(SHOP, process.execPath, join(ROOT, "dist/cli/errwire.js"), ...check)).toContain("up to date");
});

describe.runIf(toolchain("go", "the shop's services") && toolchain("python", "the shop's services"))("the shop", () => {
  it("has the gRPC stubs of its .proto", { timeout: 600_000 }, async () => {
    await run(ROOT, process.execPath, "--import", "tsx", "examples/shop/proto/generate.ts", scratch);
    const stubs = (cwd: string) =>
      Object.fromEntries(globSync("*/rpc/*", { cwd }).map((path) => [path, readFileSync(join(cwd, path), "utf8")]));
    expect(Object.keys(stubs(scratch))).toHaveLength(5);
    expect(stubs(SHOP)).toEqual(stubs(scratch));
  });

  it("carries one failure through three languages, and stops its services", { timeout: 600_000 }, async () => {
    const output = await run(ROOT, process.execPath, ...DEMO);
    const [, program, operator, shopper] = output.split(/^The (?:program|operator|public) gets .*$/m);

    expect(program).toContain("restockAt: 2030-03-01T08:00:00.000Z");
    expect(operator.match(/\w+Error(?= \[)|\w+\/main\.\w+/g)).toEqual([
      ...["ItemUnavailableError", "storefront/main.ts", "OrderNotFulfillableError", "orders/main.go"],
      ...["OutOfStockError", "inventory/main.py", "IntegrityError", "inventory/main.py"],
    ]);
    expect(output.match(/(?<=correlation_id"?: "?)[\w-]+/g)).toEqual(["req-7", "req-7", "req-7", "req-7"]);
    expect(operator).toContain('"shipTo":{"city":"Leeds","name":"[redacted]"}');
    expect(output).not.toContain("A. Shopper");
    expect(shopper).toContain('"message": "We have only 2 of TEA-7 left."');
    expect(shopper).not.toMatch(/north|CHECK|OUT_OF_STOCK|main\./);
    expect(output).not.toContain(ROOT);
    expect(output).toContain(/^```text\n(.*?)^```/ms.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1]);
    expect(output).toMatch(/(\d+) of \1 codes verified in ts, go, python/);
    expect(await Promise.all(portsIn(output).map(isListening))).toEqual([false, false, false]);
  });
});

const hasAll = (["go", "python", "java", "maven", "rust"] as const).every((it) => toolchain(it, "the whole shop"));

it.runIf(hasAll)("with --all, one failure crosses five languages under one ID", { timeout: 900_000 }, async () => {
  const output = await run(ROOT, process.execPath, ...DEMO, "--all");
  const [, program, operator, shopper] = output.split(/^The (?:program|operator|public) gets .*$/m);

  expect(program).toContain("restockAt: 2030-03-01T08:00:00.000Z");
  expect(operator.match(/\w+Error(?= \[)|(?:main|Payments)\.\w+(?=:|")/g)).toEqual([
    ...["ItemUnavailableError", "main.ts", "HoldReleasedError", "Payments.java", "ParcelCancelledError", "main.rs"],
    ...["OrderNotFulfillableError", "main.go", "OutOfStockError", "main.py", "IntegrityError", "main.py"],
  ]);
  expect(output.match(/(?<=correlation_id"?: "?)[\w-]+/g)).toEqual(Array(6).fill("req-7"));
  expect(output).not.toContain("A. Shopper");
  expect(shopper).toContain('"message": "We have only 2 of TEA-7 left."');
  expect(output).toMatch(/(\d+) of \1 codes verified in ts, go, python, java, rust/);
  expect(await Promise.all(portsIn(output).map(isListening))).toEqual(Array(5).fill(false));
});

describe("without Go and Python, the demo", () => {
  const options = (CI: string) => ({ cwd: ROOT, env: { ...process.env, PATH: scratch, CI } });

  it("sends three levels of causes between two processes, and says what it left out", () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, DEMO, { ...options(""), encoding: "utf8" });
    expect(stderr).toMatch(/Go was not found\. Left out: .*\nPython 3\.11 or later was not found\. Left out: /);
    expect(stdout).toMatch(/└─ OrderNotFulfillableError.*└─ OutOfStockError.*└─ FileError.*└─ Error \[ENOENT/s);
    expect(stdout).toContain("codes verified in ts.");
    expect(status).toBe(0);
  });

  it("fails in CI", () => {
    const { status, stderr } = spawnSync(process.execPath, DEMO, { ...options("true"), encoding: "utf8" });
    expect(stderr).toContain("Go was not found, and CI needs it");
    expect(status).toBe(1);
  });

  it("stops its services when it is told to end", async () => {
    const demo = spawn(process.execPath, DEMO, { ...options(""), stdio: ["ignore", "pipe", "ignore"] });
    const ports = [];
    for await (const line of createInterface({ input: demo.stdout })) {
      if (ports.push(...portsIn(line)) === 1) demo.kill("SIGTERM");
    }
    await expect.poll(() => demo.exitCode).toBe(143);
    await expect.poll(() => isListening(ports[0]), { timeout: 10_000 }).toBe(false);
  });
});
