// Generates the shop's errors, sends one between two processes, and verifies the catalogs.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { decode, find, formatError } from "errwire";

const cwd = fileURLToPath(new URL(".", import.meta.url));
const errwire = (command: string) =>
  execFileSync(process.execPath, ["../../dist/cli/errwire.js", command], { cwd, stdio: "inherit" });

errwire("generate");
const inventory = await import("./storefront/gen/inventory.errors.js");
const orders = await import("./storefront/gen/orders.errors.js");

const sent = execFileSync(process.execPath, ["--import", "tsx", "orders/main.ts"], { cwd });
const error = decode(sent, { catalogs: [orders.catalog, inventory.catalog] });
console.log(`\nRestored from another process:\n\n${formatError(error, { style: "short" })}\n`);
console.log("The typed cause:", find(error, inventory.OutOfStockError)?.details, "\n");
errwire("verify");
