// Fails three causes deep, and writes the error to its parent.
import { readFile } from "node:fs/promises";
import { encode, FileError, wrap } from "errwire";
import { OutOfStockError } from "./gen/inventory.errors.js";
import { OrderNotFulfillableError } from "./gen/orders.errors.js";

const missing = await readFile("deliveries.json").catch((error: unknown) => error);
const noDeliveries = new FileError("The delivery schedule cannot be read.", { cause: missing });
const outOfStock = new OutOfStockError(
  { sku: "TEA-7", requested: 5, available: 2 },
  { context: { warehouse: "north" }, cause: noDeliveries },
);
const options = { cause: wrap(outOfStock, "reserve TEA-7"), correlationId: "req-1" };
console.log(encode(new OrderNotFulfillableError({ orderId: "42" }, options)));
