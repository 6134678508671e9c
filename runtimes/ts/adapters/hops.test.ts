import express from "express";
import { expect, it } from "vitest";
import { boundary as expressBoundary } from "../express.js";
import { clientInterceptor, boundary as grpcBoundary } from "../grpc.js";
import { wrapFetch } from "../http.js";
import { InternalError, rootCause, wrap } from "../index.js";
import { HTTP_SUBJECTS } from "../testing/http-subjects.js";
import { recorder, serve } from "../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../testing/orders.errors.js";
import { callGet, grpcClient, serveGrpc } from "../testing/rpc-service.js";

const catalogs = [catalog];

function failure(): OrderNotFoundError {
  const root = Object.assign(new Error("MARKER root"), { stack: "MARKER stack" });
  const causes = [new InternalError("MARKER message", { cause: root }), new Error("MARKER sibling")];
  for (const cause of causes) cause.stack = "MARKER stack";
  return new OrderNotFoundError({ orderId: "42" }, { causes, context: { shard: 3, note: "MARKER context" } });
}

it.each([
  [["orders"], "orders/ORDER_NOT_FOUND"],
  [[], "errwire/DOWNSTREAM_ERROR"],
])("carries an error over gRPC and HTTP to an edge that forwards %j", async (forward, identity) => {
  const { reports, onError } = recorder();
  const internal = { audience: "internal", onError } as const;
  const store = await serveGrpc({ get: (_, done) => done(failure()) }, (server) => grpcBoundary(server, internal));
  const storeClient = grpcClient(store, { interceptors: [clientInterceptor({ catalogs })] });

  const app = express();
  expressBoundary(app, internal);
  app.get("/", () => callGet(storeClient).catch((error) => Promise.reject(wrap(error, "MARKER operation"))));
  const orders = await serve(app);

  const edge = await HTTP_SUBJECTS.Fastify?.(() => wrapFetch(fetch, { catalogs })(orders), { forward, onError });
  const response = await fetch(`${edge}`, { headers: { "x-request-id": "req-1" } });

  expect(response.headers.get("x-error-code")).toBe(identity);
  expect(`${[...response.headers]}${await response.text()}`).not.toContain("MARKER");
  expect(reports.map(({ requestId }) => requestId)).toEqual(["req-1", "req-1", "req-1"]);
  for (const { error } of reports) {
    expect(error).toBeInstanceOf(OrderNotFoundError);
    expect(error.causes).toMatchObject([expect.any(InternalError), { message: "MARKER sibling" }]);
    expect(rootCause(error)).toMatchObject({ message: "MARKER root", stack: "MARKER stack" });
  }
  const rpc = `POST ${new URL(store).host}/test.Orders/Get`;
  expect(reports.map(({ error }) => error.context)).toEqual(
    [undefined, rpc, `GET ${new URL(orders).host} -> ${rpc}`].map((call) => ({
      shard: 3,
      note: "MARKER context",
      call,
    })),
  );
  expect(reports[2]?.error.operations).toEqual(["MARKER operation", "5 NOT_FOUND"]);
});
