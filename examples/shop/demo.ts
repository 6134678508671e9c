// Generates the shop's errors, runs its services, fails one checkout, and verifies the catalogs.
// Usage: npm start [-- --all]
import { type ChildProcess, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildJava } from "../../scripts/java-program.js";
import { cachedPython } from "../../scripts/python-env.js";
import { toolchain } from "../../scripts/toolchain.js";
import { heading, indented } from "./demo/print.js";
import * as program from "./demo/program.js";

const { all } = parseArgs({ options: { all: { type: "boolean" } } }).values;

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
  heading("Starting the services");
  const inventory = await serve("inventory", "Python, gRPC", [python, "-B", join(cwd, "inventory/main.py")]);
  return serve("orders", "Go, HTTP", orders, { INVENTORY_ADDRESS: inventory.address });
}

function serveStandIn() {
  heading("Starting the services, with a stand-in for those in Go and Python");
  return serve("stand-in", "TypeScript, HTTP", program.typescript("demo/stand-in.ts"));
}

async function buildShipping() {
  console.error("Compiling the shipping service, which takes a minute or two the first time");
  return program.buildRust("shipping");
}

async function buildPayments(): Promise<program.Command> {
  console.error("Compiling the payments service, for which Maven fetches Spring the first time");
  return ["java", "-XX:TieredStopAtLevel=1", "-cp", await buildJava(join(cwd, "payments")), "shop.Payments"];
}

/** `errwire verify` has a cache of its own, and would fetch and compile again what Go's caches now hold. */
function goCaches(): NodeJS.ProcessEnv {
  return JSON.parse(execFileSync("go", ["env", "-json", "GOCACHE", "GOMODCACHE"], { encoding: "utf8" }));
}

program.stopChildrenOnSignals();
const go = toolchain("go", "the services in Go and Python, and verifying Go");
const python = toolchain("python", "the services in Go and Python, and verifying Python");
const forJava = "the service in Java, and verifying Java";
const java = all && toolchain("java", forJava) && toolchain("maven", forJava);
const rust = all && toolchain("rust", "the service in Rust, and verifying Rust");

heading("Generating errors from the catalogs");
await program.run([...errwire, "generate"], { cwd });

try {
  const shipping = rust && (await buildShipping());
  const payments = java && (await buildPayments());
  // Each of these takes the same request, and passes it to the one before.
  let next = await (go && python ? serveBackEnd() : serveStandIn());
  if (shipping) next = await serve("shipping", "Rust, HTTP", shipping, { ORDERS_ADDRESS: next.address });
  if (payments) next = await serve("payments", "Java, HTTP", payments, { SHIPPING_ADDRESS: next.address });
  const env = { ORDERS_ADDRESS: next.address };
  const storefront = await serve("storefront", "TypeScript, HTTP", program.typescript("storefront/main.ts"), env);
  // It imports what has just been generated.
  const { checkOut } = await import("./demo/story.js");
  await checkOut(storefront.address, storefront.nextLine);
} finally {
  await Promise.all(services.map(program.stop));
}

heading("Verifying the catalogs");
const targets = Object.entries({ ts: true, go, python, java, rust }).flatMap(([name, has]) => (has ? name : []));
await program.run([...errwire, "verify", "--target", targets.join(",")], { cwd, env: go ? goCaches() : {} });
