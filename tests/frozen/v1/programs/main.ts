// Restores each stored error that the arguments name, and raises one of its own.
import { readFileSync } from "node:fs";
import { decode, encode, find, localize, rootCause, wrap } from "errwire";
import { decodeBinary } from "errwire/protobuf";
import { BooksUnbalancedError, catalog, RefusedError, translations } from "../gen/ts/ledger.errors.js";

for (const file of process.argv.slice(2)) {
  const error = (file.endsWith(".bin") ? decodeBinary : decode)(readFileSync(file), { catalogs: [catalog] });
  if (!(error instanceof RefusedError)) throw error;
  const { booking, amount, at, tags } = error.details;
  const cause = find(error, BooksUnbalancedError)?.code;
  console.log(booking, `${amount + 1n}`, `${at.getUTCFullYear()}`, tags[1], cause, rootCause(error).message);
  console.log(localize(error, "de-AT", { translations: [translations] }));
}

const details = { booking: "b-1", amount: 9007199254740993n, attempt: 2, rate: 0.5, final: true };
const raised = new RefusedError(
  { ...details, at: new Date("2026-01-31T08:00:00Z"), tags: ["a", "ü"], extra: { k: [1, null] }, reason: "frozen" },
  { cause: new BooksUnbalancedError({}, { cause: new Error("disk") }), context: { shard: 3 }, correlationId: "req-1" },
);
console.log(encode(wrap(raised, "book"), { audience: "public" }));
