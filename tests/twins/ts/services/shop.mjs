// What the services have in common: their failures, their database, and errwire's line where the test asks for it.
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import * as Sentry from "@sentry/node";
import createError from "http-errors";
import initSql from "sql.js";
import { note } from "./monitoring.mjs";

const { RUNTIME, WITH_ERRWIRE } = process.env;
const load = (entry) => import(pathToFileURL(join(RUNTIME, `${entry}.js`)));
const { NotFoundError } = await load("index");

/** The `boundary` of an entry, with the test's options. Nothing for the twin that goes without. */
export async function errwire(entry, { track = false, name = "boundary" } = {}) {
  if (!WITH_ERRWIRE) return undefined;
  const { [name]: boundary } = await load(entry);
  const options = {
    onError(report) {
      note("reports", `${report.severity} ${report.status}`);
      if (track && report.status >= 500) Sentry.captureException(report.thrown);
    },
  };
  return (...args) => boundary(...args, options);
}

export const FAILURES = {
  crash() {
    return null.price;
  },
  declared() {
    throw new NotFoundError("No such order.", { domain: "orders", code: "ORDER_NOT_FOUND" });
  },
  challenge() {
    const challenges = ['Digest realm="shop"', 'Basic realm="shop"'];
    throw createError(401, { headers: { "WWW-Authenticate": challenges, "Set-Cookie": "tries=1", Link: "</login>" } });
  },
  maintenance() {
    throw createError(503, { headers: { "Retry-After": "Wed, 21 Oct 2099 07:28:00 GMT", "X-Reason": "upgrade" } });
  },
  status() {
    throw Object.assign(new Error("Gone for good."), { status: 410 });
  },
  subclass() {
    throw new (class AppError extends Error {
      statusCode = 422;
      isOperational = true;
    })("No such size.");
  },
  timeout: () => sleep(5000, undefined, { signal: AbortSignal.timeout(5) }),
};

const database = new (await initSql()).Database();
database.run("CREATE TABLE orders (id INTEGER)");

export function begin() {
  database.run("BEGIN; INSERT INTO orders VALUES (1)");
}

export function finish(failed) {
  database.run(failed ? "ROLLBACK" : "COMMIT");
  note("database", `${database.exec("SELECT count(*) FROM orders")[0].values} rows`);
  database.run("DELETE FROM orders");
}

export async function* ticks(count, last = () => {}) {
  for (let tick = 0; tick < count; tick++) {
    yield Buffer.from(`data: ${tick}\n\n`);
    await sleep(20);
  }
  await last();
}

export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.send(server.address().port);
}

export const FILES = join(import.meta.dirname, "files");
