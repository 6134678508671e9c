import { once } from "node:events";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { StatusObject } from "@grpc/grpc-js";
import { describe, expect, it, vi } from "vitest";
import { boundary, clientInterceptor, fromServiceError, toServiceError } from "../../grpc.js";
import { toResponse } from "../../http.js";
import { ConflictError, find, UnavailableError } from "../../index.js";
import { currentCorrelationId, withCorrelationId } from "../../logging.js";
import { closedPort, recorder, rejection } from "../../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";
import { callGet, type GrpcOrders, grpcClient, serveGrpc, toMetadata } from "../../testing/rpc-service.js";

const notFound = new OrderNotFoundError({ orderId: "42" });

async function start(handlers: GrpcOrders) {
  const { reports, onError } = recorder();
  const url = await serveGrpc(handlers, (server) => boundary(server, { onError }));
  return { reports, client: grpcClient(url, { interceptors: [clientInterceptor({ catalogs: [catalog] })] }) };
}

async function drain(stream: Readable): Promise<{ messages: unknown[]; error: unknown }> {
  const messages: unknown[] = [];
  const [error] = await once(
    stream.on("data", (message) => messages.push(message)),
    "error",
  );
  return { messages, error: fromServiceError(error) };
}

describe("the server", () => {
  it.each<[string, NonNullable<GrpcOrders["list"]>]>([
    ["emits it", (call) => call.write("a") && call.emit("error", notFound)],
    ["destroys the call with it", (call) => call.write("a") && call.destroy(notFound)],
    [
      "pipes from a source that fails",
      (call) =>
        pipeline(
          Readable.from(["a", "b"]).map((it) => (it === "a" ? it : sleep(20).then(() => Promise.reject(notFound)))),
          call,
        ),
    ],
  ])("sends a stream's error behind its messages, where the handler %s", async (_, list) => {
    const { client, reports } = await start({ list });
    expect(await drain(client.list("42"))).toEqual({ messages: ["a"], error: expect.any(OrderNotFoundError) });
    expect(reports).toMatchObject([{ path: "/test.Orders/List", status: 404 }]);
  });

  it("answers a throw inside for await, in a client stream and in a two-way stream", async () => {
    const read = async (call: Readable) => {
      for await (const _ of call) throw notFound;
    };
    const { client, reports } = await start({ collect: read, chat: read });
    const collected = await new Promise((done) => client.collect(done).write("a"));
    expect(fromServiceError(collected)).toBeInstanceOf(OrderNotFoundError);
    const chat = client.chat();
    chat.write("a");
    expect((await drain(chat)).error).toBeInstanceOf(OrderNotFoundError);
    expect(reports).toHaveLength(2);
  });

  it("lets streams succeed, with the ID in their listeners and beside their own trailers", async () => {
    const { client, reports } = await start({
      collect: (call, done) => call.resume().on("end", () => done(null, currentCorrelationId())),
      async chat(call) {
        for await (const message of call) call.write(message);
        call.end(toMetadata({ own: "1" }));
      },
    });
    const collected = () => new Promise((done) => client.collect((_, reply) => done(reply)).end());
    expect(await withCorrelationId("job-1", collected)).toBe("job-1");
    const { chat } = await withCorrelationId("job-2", () => ({ chat: client.chat().end("a") }));
    const [messages, [status]] = await Promise.all([chat.toArray(), once(chat, "status") as Promise<StatusObject[]>]);
    expect([messages, status?.metadata.getMap(), reports]).toEqual([["a"], { own: "1", "x-request-id": "job-2" }, []]);
  });

  it("closes a stream that the caller cancels, and reports nothing", async () => {
    let closed = false;
    const list: GrpcOrders["list"] = (call) => call.on("close", () => (closed = true)).write("a");
    const { client, reports } = await start({ list });
    const call = client.list("42").on("error", Boolean);
    call.once("data", () => call.cancel());
    await vi.waitFor(() => expect(closed).toBe(true), 10_000);
    expect(reports).toEqual([]);
  });

  it("keeps the handler's trailers, so that a stock client heeds its pushback", async () => {
    let calls = 0;
    const metadata = toMetadata({ "grpc-retry-pushback-ms": "-1" });
    const get: GrpcOrders["get"] = (_, done) => done(new UnavailableError(`${++calls}`), null, metadata);
    const backoff = { initialBackoff: "0.01s", maxBackoff: "0.01s", backoffMultiplier: 1 };
    const retryPolicy = { ...backoff, maxAttempts: 4, retryableStatusCodes: ["UNAVAILABLE"] };
    const config = JSON.stringify({ methodConfig: [{ name: [{ service: "test.Orders" }], retryPolicy }] });
    const url = await serveGrpc({ get }, (server) => boundary(server, { onError() {} }));
    await rejection(callGet(grpcClient(url, { "grpc.service_config": config })));
    expect(calls).toBe(1);
  });

  it("sends the delay as pushback, and stays within the limit beside large trailers", async () => {
    const error = new ConflictError("m", { retryAfterMs: 1500, details: { a: "x".repeat(3000) } });
    const { client } = await start({ get: (_, done) => done(error, null, toMetadata({ own: "x".repeat(4000) })) });
    const { metadata } = await rejection(callGet(client));
    const sent = Object.entries(metadata.toHttp2Headers()).map(([name, value]) => 32 + `${name}${value}`.length);
    expect(metadata.getMap()).toMatchObject({ "grpc-retry-pushback-ms": "1500", own: "x".repeat(4000) });
    expect(sent.reduce((sum, size) => sum + size)).toBeLessThan(7 * 1024);
  });

  it("reports a failure after the reply", async () => {
    const { client, reports } = await start({
      get(_, done) {
        done(null, "ok");
        throw notFound;
      },
    });
    expect(await callGet(client)).toBe("ok");
    expect(reports).toMatchObject([{ severity: "error", status: 200 }]);
  });

  it.each([
    ["a status object", { code: 7, details: "PRIVATE" }, 7],
    ["an Error with a code", Object.assign(new Error("PRIVATE"), { code: 6 }), 6],
    [
      "a database's error with a small number for a code",
      Object.assign(new (class extends Error {})("PRIVATE"), { code: 11 }),
      2,
    ],
  ])("sends %s with the right code, and keeps its text", async (_, thrown, code) => {
    const { client, reports } = await start({ get: (_, done) => done(thrown) });
    expect(await rejection(callGet(client))).toMatchObject({ code, details: expect.not.stringContaining("PRIVATE") });
    expect(reports).toMatchObject([{ error: { message: "PRIVATE" } }]);
  });

  it("takes a stock client's error for a dependency's, and so does an HTTP boundary", async () => {
    const metadata = toMetadata({ secret: "PRIVATE" });
    const dependency = grpcClient(
      await serveGrpc({ get: (_, done) => done({ code: 16, details: "PRIVATE", metadata }) }),
    );
    const { client } = await start({ get: () => callGet(dependency) });
    const error = await rejection(callGet(client));
    expect(fromServiceError(error)).toMatchObject({ code: "DOWNSTREAM_ERROR" });
    expect(JSON.stringify(error)).not.toContain("PRIVATE");
    expect(toResponse(await rejection(callGet(dependency)), { onError() {} }).status).toBe(502);
  });

  it("sends what toServiceError made as it is, with a boundary or without", async () => {
    const get: GrpcOrders["get"] = (call, done) => done(toServiceError(notFound, { request: call }));
    for (const client of [(await start({ get })).client, grpcClient(await serveGrpc({ get }))]) {
      const error = await rejection(callGet(client, "42", toMetadata({ "x-request-id": "a" })));
      expect(fromServiceError(error)).toMatchObject({ code: "ORDER_NOT_FOUND", correlationId: "a" });
    }
  });
});

describe("the client", () => {
  it("keeps the library's error, with the restored class as its cause", async () => {
    const error = await rejection(callGet((await start({ get: (_, done) => done(notFound) })).client));
    expect(error).toMatchObject({ code: 5 });
    expect(find(error, OrderNotFoundError)?.details.orderId).toBe("42");
  });

  it("sends each call's own ID though they share their metadata, and calls back under it", async () => {
    const { client } = await start({ get: (_, done) => done(new ConflictError(currentCorrelationId())) });
    const shared = toMetadata();
    const call = () =>
      new Promise((done) => client.get("42", shared, (error) => done([error?.details, currentCorrelationId()])));
    for (const id of ["a", "b"]) expect(await withCorrelationId(id, call)).toEqual([id, id]);
  });

  it("tells the operator what was called, and from where", async () => {
    const { client } = await start({ get: (_, done) => done(notFound) });
    const error = await rejection(callGet(client));
    for (const restored of [fromServiceError(error), fromServiceError(error, { catalogs: [catalog] })]) {
      expect(restored.context.call).toMatch(/^POST 127\.0\.0\.1:\d+\/test\.Orders\/Get$/);
      expect(restored.stackTrace).toContain("rpc-service.ts");
    }
  });

  it("gives Unavailable for a refused connection", async () => {
    expect(fromServiceError(await rejection(callGet(grpcClient(await closedPort()))))).toBeInstanceOf(UnavailableError);
  });
});
