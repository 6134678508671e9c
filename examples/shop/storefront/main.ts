// Answers shoppers, and places their orders with the orders service over HTTP.
import type { AddressInfo } from "node:net";
import { find } from "errwire";
import { boundary } from "errwire/express";
import { wrapFetch } from "errwire/http";
import { serializeError } from "errwire/logging";
import express from "express";
import { catalog as inventory, OutOfStockError } from "./gen/inventory.errors.js";
import { catalog as orders } from "./gen/orders.errors.js";
import { ItemUnavailableError, translations } from "./gen/storefront.errors.js";

const call = wrapFetch(fetch, { catalogs: [orders, inventory] });
let nextOrderId = 42;

async function checkOut(request: express.Request, response: express.Response): Promise<void> {
  const orderId = nextOrderId++;
  try {
    const body = JSON.stringify(request.body);
    await call(`http://${process.env.ORDERS_ADDRESS}/orders/${orderId}`, { method: "PUT", body });
  } catch (error) {
    // Raised in Python, at least two services away, and still its generated class with typed details.
    const outOfStock = find(error, OutOfStockError);
    if (!outOfStock) throw error;
    const { sku, available } = outOfStock.details;
    throw new ItemUnavailableError({ sku, available }, { cause: error });
  }
  response.status(201).json({ orderId });
}

const app = express();
// The audience is the public, which gets no causes, context or stacks. The log gets them all, and no sensitive detail.
const log = (error: unknown) => console.log(JSON.stringify(serializeError(error)));
boundary(app, { translations: [translations], onError: ({ error }) => log(error) });
app.post("/checkout", express.json(), checkOut);

const server = app.listen(0, "127.0.0.1", () => console.log(`127.0.0.1:${(server.address() as AddressInfo).port}`));
