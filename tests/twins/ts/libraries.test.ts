// The errors of real libraries, as an operator and a caller get them.
import { PGlite } from "@electric-sql/pglite";
import Boom from "@hapi/boom";
import axios from "axios";
import VError from "verror";
import { expect, it } from "vitest";
import { createBoundary } from "../../../runtimes/ts/boundary.js";
import { serializeError } from "../../../runtimes/ts/logging.js";
import { closedPort, recorder, rejection } from "../../../runtimes/ts/testing/loopback.js";
import { OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";

it("a unique violation of PostgreSQL keeps its table and its constraint, for the operator alone", async () => {
  const database = new PGlite();
  await database.exec("CREATE TABLE users (email text UNIQUE); INSERT INTO users VALUES ('a')");
  const error = await rejection(database.query("INSERT INTO users VALUES ('a')"));
  await database.close();
  expect(serializeError(error)).toMatchObject({
    code: "23505",
    context: { detail: "Key (email)=(a) already exists.", table: "users", constraint: "users_email_key" },
  });
  expect(JSON.stringify(createBoundary({ onError() {} }).answer(error))).not.toContain("users");
});

it("the credentials in an error of axios reach no log, also where a report is logged whole", async () => {
  const headers = { authorization: "Bearer PRIVATE" };
  const error = await rejection(axios.get(await closedPort(), { headers, proxy: false }));
  const { reports, onError } = recorder();
  createBoundary({ onError }).answer(error);
  expect(reports[0].thrown).toBe(error);
  expect(JSON.stringify(error)).toContain("PRIVATE");
  expect(JSON.stringify([serializeError(error), reports])).not.toContain("PRIVATE");
});

it("a VError answers as its cause, which is a method", () => {
  const error = new VError(new OrderNotFoundError({ orderId: "42" }), "book");
  expect(serializeError(error)).toMatchObject({ status: 404, operations: ["book"] });
  expect(serializeError(new VError(new Error("no row"), "book")).causes).toMatchObject([{ message: "no row" }]);
  expect(serializeError(new VError("alone")).causes).toBeUndefined();
});

it("an error of Boom keeps its status and its challenge, and shows its text where asked", () => {
  const error = Boom.unauthorized("Token expired", "Bearer");
  expect(createBoundary({ expose: true }).answer(error)).toMatchObject({
    status: 401,
    headers: { "www-authenticate": 'Bearer error="Token expired"' },
    description: { message: "Token expired" },
  });
});
