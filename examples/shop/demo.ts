// Generates the shop's errors, runs its three services, fails one checkout, and verifies the catalogs.
import { type ChildProcess, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cachedPython } from "../../scripts/python-env.js";
import { toolchain } from "../../scripts/toolchain.js";
import { heading, indented } from "./demo/print.js";
import * as program from "./demo/program.js";

const cwd = import.meta.dirname;
const errwire: program.Command = [process.execPath, join(program.ROOT, "dist/cli/errwire.js")];
const services: ChildProcess[] = [];

/** Each service takes a free port, and prints its address first. */
async function serve(name: string, kind: string, command: program.Command, env: NodeJS.ProcessEnv = {}) {
  const child = program.launch(command, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  services.push(child);
  const nextLine = program.lineReader(name, child);
  const address = await nextLine();
  indented(`${name.padEnd(12)}${kind.padEnd(18)}${address}`);
  return { address, nextLine };
}

async function serveBackEnd() {
  const python = cachedPython(
    "shop",
    readFileSync(join(cwd, "inventory/requirements.txt"), "utf8").trim().split(/\s+/),
  );
  console.error("Compiling the orders service, which is slow only the first time");
  const orders = await program.buildGo("orders", join(cwd, "orders"));
  heading("Starting three services");
  const inventory = await serve("inventory", "Python, gRPC", [python, "-B", join(cwd, "inventory/main.py")]);
  return serve("orders", "Go, HTTP", orders, { INVENTORY_ADDRESS: inventory.address });
}

function serveStandIn() {
  heading("Starting two services, with a stand-in for those in Go and Python");
  return serve("stand-in", "TypeScript, HTTP", program.typescript("demo/stand-in.ts"));
}

/** `errwire verify` has a cache of its own, and would fetch and compile again what Go's caches now hold. */
function goCaches(): NodeJS.ProcessEnv {
  return JSON.parse(execFileSync("go", ["env", "-json", "GOCACHE", "GOMODCACHE"], { encoding: "utf8" }));
}

program.stopChildrenOnSignals();
const go = toolchain("go", "the services in Go and Python, and verifying Go");
const python = toolchain("python", "the services in Go and Python, and verifying Python");

heading("Generating errors from the catalogs");
await program.run([...errwire, "generate"], { cwd });

try {
  const orders = await (go && python ? serveBackEnd() : serveStandIn());
  const env = { ORDERS_ADDRESS: orders.address };
  const storefront = await serve("storefront", "TypeScript, HTTP", program.typescript("storefront/main.ts"), env);
  // It imports what has just been generated.
  const { checkOut } = await import("./demo/story.js");
  await checkOut(storefront.address, storefront.nextLine);
} finally {
  await Promise.all(services.map(program.stop));
}

heading("Verifying the catalogs");
const targets = ["ts", ...(go ? ["go"] : []), ...(python ? ["python"] : [])];
await program.run([...errwire, "verify", "--target", targets.join(",")], { cwd, env: go ? goCaches() : {} });
