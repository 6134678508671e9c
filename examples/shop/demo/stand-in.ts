// Fails as the orders and the inventory do together, for a machine that lacks Go or Python.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { FileError } from "errwire";
import { boundary } from "errwire/node";
import { OutOfStockError } from "../storefront/gen/inventory.errors.js";
import { OrderNotFulfillableError } from "../storefront/gen/orders.errors.js";

async function placeOrder(): Promise<void> {
  const missing = await readFile("deliveries.json").catch((error: unknown) => error);
  const noDeliveries = new FileError("The delivery schedule cannot be read.", { cause: missing });
  const details = { sku: "TEA-7", requested: 5, available: 2 };
  const outOfStock = new OutOfStockError(details, { context: { warehouse: "north" }, cause: noDeliveries });
  const shipTo = { name: "A. Shopper", city: "Leeds" };
  throw new OrderNotFulfillableError({ orderId: "42", shipTo }, { cause: outOfStock });
}

const server = createServer(boundary(placeOrder, { audience: "internal" }));
server.listen(0, "127.0.0.1", () => console.log(`127.0.0.1:${(server.address() as AddressInfo).port}`));
