import { inspect } from "node:util";
import { decode, find, formatError, fromDescription, toDescription } from "errwire";
import { catalog as inventory, OutOfStockError } from "../storefront/gen/inventory.errors.js";
import { catalog as orders } from "../storefront/gen/orders.errors.js";
import { withOwnFrames } from "./own-frames.js";
import { heading, indented } from "./print.js";

/** Orders more tea than there is, and shows the failure as each of its three readers gets it. */
export async function checkOut(address: string, nextLogLine: () => Promise<string>): Promise<void> {
  const response = await fetch(`http://${address}/checkout`, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Request-Id": "req-7" },
    body: JSON.stringify({ sku: "TEA-7", quantity: 5, shipTo: { name: "A. Shopper", city: "Leeds" } }),
    signal: AbortSignal.timeout(60_000),
  });
  if (response.ok) throw new Error("The checkout was meant to fail, and did not.");
  const error = decode(await nextLogLine(), { catalogs: [orders, inventory] });
  const cause = find(error, OutOfStockError);
  if (!cause) throw new Error(`The checkout failed in another way:\n${formatError(error)}`);

  heading("The program gets the typed cause, in TypeScript");
  indented(`find(error, ${cause.constructor.name}).details`);
  indented(inspect(cause.details, { breakLength: 120, colors: process.stdout.hasColors?.() }));

  heading("The operator gets the whole tree");
  indented(formatError(fromDescription(withOwnFrames(toDescription(error)))));

  heading("The public gets a clean answer");
  indented(`HTTP ${response.status} ${response.statusText}`);
  indented(JSON.stringify(await response.json(), undefined, 2).replace(/\n {4}|\n {2}(?=\})/g, " "));
}
