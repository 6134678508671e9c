import { Code, ConnectError, createClient } from "@connectrpc/connect";
import { createConnectTransport, createGrpcTransport } from "@connectrpc/connect-node";
import type { ServiceError } from "@grpc/grpc-js";
import { describe, expect, it } from "vitest";
import { boundary as connectBoundary, fromConnectError } from "../connect.js";
import { fromServiceError, boundary as grpcBoundary, toServiceError } from "../grpc.js";
import { ConflictError, NotFoundError, ValidationFailedError } from "../index.js";
import type { BoundaryOptions } from "../logging.js";
import { rejection } from "../testing/loopback.js";
import { catalog, OrderNotFoundError, TooManyOrdersError, translations } from "../testing/orders.errors.js";
import { callGet, grpcClient, Orders, serveGrpc, toMetadata } from "../testing/rpc-service.js";
import { readDetails, readStatusDetails } from "../testing/stock-details.js";
import { serveConnect } from "../testing/subjects.js";

const STATUS_DETAILS = "grpc-status-details-bin";
const headers = { "x-request-id": "req-1", "accept-language": "de" };

const grpcServer = (thrown: unknown, options?: BoundaryOptions<unknown>) =>
  serveGrpc({ get: () => Promise.reject(thrown) }, (server) => grpcBoundary(server, options));

const connectServer = (thrown: unknown, options?: BoundaryOptions<unknown>) =>
  serveConnect((router) => router.service(Orders, { get: () => Promise.reject(thrown) }), connectBoundary(options));

const failGrpc = async (url: string) =>
  (await rejection(callGet(grpcClient(url), "42", toMetadata(headers)))) as ServiceError;

const failConnect = async (baseUrl: string, create: typeof createGrpcTransport) =>
  ConnectError.from(await rejection(createClient(Orders, create({ baseUrl })).get({ value: "42" }, { headers })));

async function grpcJs(url: string) {
  const { code, details, metadata } = await failGrpc(url);
  return { code, message: details, ...readStatusDetails(metadata.get(STATUS_DETAILS)[0] as Buffer) };
}

const connectEs = (create: typeof createGrpcTransport) => async (url: string) => {
  const { code, rawMessage, details } = await failConnect(url, create);
  return { code, message: rawMessage, ...readDetails(details.filter((detail) => "type" in detail)) };
};

describe.each([
  ["grpc-js from grpc-js", grpcServer, grpcJs],
  ["grpc-js from Connect", connectServer, grpcJs],
  ["connect-es from grpc-js", grpcServer, connectEs(createGrpcTransport)],
  ["connect-es from Connect", connectServer, connectEs((it) => createConnectTransport({ ...it, httpVersion: "2" }))],
])("a stock client, %s,", (_, serve, call) => {
  it("reads the code, ErrorInfo, RetryInfo and RequestInfo", async () => {
    expect(await call(await serve(new TooManyOrdersError({ limit: 5 })))).toMatchObject({
      code: 8,
      message: "At most 5 orders a minute.",
      "google.rpc.ErrorInfo": { reason: "TOO_MANY_ORDERS", domain: "orders", metadata: { limit: "5" } },
      "google.rpc.RetryInfo": { retryDelay: { seconds: 1, nanos: 500_000_000 } },
      "google.rpc.RequestInfo": { requestId: "req-1" },
    });
  });

  it("reads BadRequest", async () => {
    const violations = [{ field: "items[0].sku", description: "is missing", code: "required" }];
    expect(await call(await serve(new ValidationFailedError({}, { violations })))).toMatchObject({
      code: 3,
      "google.rpc.BadRequest": {
        fieldViolations: [{ field: "items[0].sku", description: "is missing", reason: "required" }],
      },
    });
  });

  it("reads LocalizedMessage, beside the message in the default language", async () => {
    const url = await serve(new OrderNotFoundError({ orderId: "42" }), { translations: [translations] });
    expect(await call(url)).toMatchObject({
      message: "Order 42 was not found.",
      "google.rpc.LocalizedMessage": { locale: "de", message: "Die Bestellung 42 wurde nicht gefunden." },
    });
  });

  it.each([
    ["disk 95% full", "disk 95% full"],
    ["界".repeat(2000), `${"界".repeat(169)}…`],
  ])("sees the true code, and text that was encoded once (%#)", async (sent, message) => {
    expect(await call(await serve(new ConflictError(sent)))).toMatchObject({ code: 10, message });
  });
});

describe.each([
  ["grpc-js", grpcServer],
  ["Connect", connectServer],
])("an error with 64 causes and a message of 100 KB, from %s,", (_, serve) => {
  it.each(["public", "internal"] as const)("stays within the trailer budget for the %s audience", async (audience) => {
    const cause = Array.from({ length: 63 }).reduce(
      (inner, _, at) => new Error(`level ${at}`, { cause: inner }),
      new Error("root"),
    );
    const error = await failGrpc(
      await serve(new OrderNotFoundError({ orderId: "é".repeat(50_000) }, { cause }), { audience }),
    );
    const trailers = {
      "grpc-status": `${error.code}`,
      "grpc-message": encodeURIComponent(error.details),
      "x-request-id": "req-1",
      [STATUS_DETAILS]: error.metadata.get(STATUS_DETAILS)[0]?.toString("base64") ?? "",
    };
    const size = Object.entries(trailers).reduce((sum, [name, value]) => sum + name.length + value.length + 32, 0);
    expect(size).toBeLessThan(7 * 1024);
    const expected = { category: "NotFound", code: "ORDER_NOT_FOUND", domain: "orders", correlationId: "req-1" };
    expect(fromServiceError(error, { catalogs: [catalog] })).toMatchObject(expected);
  });
});

describe("a stock server's", () => {
  it("plain status restores as its category", async () => {
    const fromGrpc = await failGrpc(await serveGrpc({ get: (_, done) => done({ code: 5, details: "no row" }) }));
    const get = () => Promise.reject(new ConnectError("no row", Code.NotFound));
    const fromConnect = await failConnect(await serveConnect((it) => it.service(Orders, { get })), createGrpcTransport);
    for (const error of [fromServiceError(fromGrpc), fromConnectError(fromConnect)]) {
      expect(error).toBeInstanceOf(NotFoundError);
      expect(error).toMatchObject({ code: "NOT_FOUND", message: "no row", remote: true });
    }
  });

  it.each([
    ["cannot be read", Buffer.from([0xff, 0xff, 0xff])],
    ["claim another code", toServiceError(new ValidationFailedError()).metadata.get(STATUS_DETAILS)[0] as Buffer],
  ])("code wins over details that %s", async (_, bytes) => {
    const metadata = toMetadata();
    metadata.set(STATUS_DETAILS, bytes);
    const url = await serveGrpc({ get: (_, done) => done({ code: 5, details: "no row", metadata }) });
    const expected = { category: "NotFound", code: "NOT_FOUND", message: "no row" };
    expect(fromServiceError(await failGrpc(url))).toMatchObject(expected);
  });
});
