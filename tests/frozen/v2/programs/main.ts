// Restores each stored error that the arguments name, and raises one of its own.
import { readFileSync } from "node:fs";
import { decode, encode, formatError, localizeHint } from "errwire";
import { createBoundary } from "errwire/boundary";
import { decodeBinary } from "errwire/protobuf";
import {
  catalog,
  isCheckoutError,
  isOutageError,
  LinesDeclinedError,
  type Money,
  translations,
} from "../gen/ts/payments.errors.js";

const boundary = createBoundary({ onError() {} });

for (const file of process.argv.slice(2)) {
  const error = (file.endsWith(".bin") ? decodeBinary : decode)(readFileSync(file), { catalogs: [catalog] });
  if (!isCheckoutError(error) || error.code !== "LINES_DECLINED" || !isOutageError(error.cause)) throw error;
  const { lines, labels, accepted, card } = error.details;
  console.log(lines[0]?.price?.amount, labels.ü, accepted[0], card.holder);
  console.log(localizeHint(error, "de-AT", { translations: [translations] }));
  console.log(formatError(error).includes(card.holder) ? "printed" : "masked");
  const { status, description } = boundary.answer(error, { method: "POST", path: "/pay" });
  console.log(`${status}`, description.code);
}

const total: Money = { amount: "19.90", currency: "EUR" };
const raised = new LinesDeclinedError(
  {
    total,
    lines: [
      { sku: "TEA-7", quantity: 2, price: { amount: "9.950", currency: "EUR" } },
      { sku: "BAG", quantity: 1 },
    ],
    labels: { ü: "gift" },
    accepted: ["visa"],
    card: { network: "amex", holder: "HOLDER-NAME" },
    attemptsLeft: 2,
    email: "holder@example.com",
  },
  { correlationId: "req-1" },
);
console.log(encode(raised, { audience: "public" }));
