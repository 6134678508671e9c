import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { createServer as createTcpServer, type Server } from "node:net";
import { afterAll, describe, expect, it } from "vitest";
import type { Call } from "./testing/peer.js";
import { usePeers, withCallersStack } from "./testing/peers.js";
import { RESPONSES } from "./testing/responses.js";
import { STANDARD_RESPONSES } from "./testing/standard-responses.js";
import { STATUSES } from "./testing/statuses.js";

const { alike } = usePeers();
const CANNED = [...RESPONSES, ...STANDARD_RESPONSES];

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return `127.0.0.1:${(server.address() as { port: number }).port}`;
}

const http = await listen(
  createServer((request, response) => {
    const { status, headers, body = "" } = CANNED[Number(request.headers["x-case"])];
    response.writeHead(status, { ...(body && { "content-type": "application/json" }), ...headers });
    response.end(typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  }),
);

// A gRPC library would refuse to send some of these.
const grpc = await listen(
  createHttp2Server().on("stream", (stream, headers) => {
    const { code, message = "No.", bytes, id } = STATUSES[Number(headers["x-case"])];
    const trailers = {
      "content-type": "application/grpc",
      "grpc-status": code,
      "grpc-message": encodeURIComponent(message),
      ...(bytes && { "grpc-status-details-bin": Buffer.from(bytes).toString("base64") }),
      ...(id && { "x-request-id": id }),
    };
    stream.resume().on("end", () => stream.respond(trailers, { endStream: true }));
  }),
);

async function expectRead(call: Call, gives: Record<string, unknown>): Promise<void> {
  const { description } = await alike(async (client) => {
    const { computed, description } = withCallersStack(await client.call(call));
    return { computed, description };
  });
  const { call: called, ...context } = description.context ?? {};
  expect(called).toBe(call.via === "http" ? `GET ${http}/` : `POST ${grpc}/interop.Peer/Fail`);
  const sent = { ...description, context };
  expect(Object.fromEntries(Object.keys(gives).map((key) => [key, sent[key]]))).toEqual(gives);
}

describe("over HTTP, every client makes the same of", () => {
  it.each(CANNED.map(({ is, gives }, at) => [is, `${at}`, gives] as const))("%s", (_, at, gives) =>
    expectRead({ via: "http", target: `http://${http}/`, headers: { "x-case": at } }, gives),
  );
});

describe("over gRPC, every client makes the same of", () => {
  it.each(STATUSES.map(({ is, gives }, at) => [is, `${at}`, gives] as const))("%s", (_, at, gives) =>
    expectRead({ via: "grpc", target: grpc, headers: { "x-case": at } }, gives),
  );
});

const hangsUp = await listen(createTcpServer((socket) => socket.once("data", () => socket.resetAndDestroy())));

it.each([
  { via: "http", target: `http://${hangsUp}/` },
  { via: "grpc", target: hangsUp },
] as const)("over $via, every client takes a server that hangs up for one that is unavailable", async (call) => {
  expect(await alike(async (client) => (await client.call(call)).description.category)).toBe("Unavailable");
});

const HALF = 'HTTP/1.1 409 Conflict\r\nX-Error-Code: shop/TAKEN\r\nContent-Length: 99\r\n\r\n{"category":';
const breaksOff = await listen(createTcpServer((socket) => socket.once("data", () => socket.end(HALF))));

it("every client goes by the status and the headers where the body breaks off, and says so", async () => {
  const read = await alike(async (client) => {
    const { category, domain, code, context } = (await client.call({ via: "http", target: `http://${breaksOff}/` }))
      .description;
    return [category, domain, code, typeof context.unreadable];
  });
  expect(read).toEqual(["Conflict", "shop", "TAKEN", "string"]);
});
