import { once } from "node:events";
import { connect } from "node:http2";
import { expect, onTestFinished, vi } from "vitest";
import { ALLOWED, comparable, type Lines } from "./compare.js";
import { newTrace, type Service } from "./service.js";

export interface RpcCase {
  readonly path: string;
  readonly kind?: string;
  /** The code without errwire, and with it where that differs. */
  readonly stock: number;
  readonly code?: number;
  readonly reported?: string;
}

const EMPTY_MESSAGE = Buffer.alloc(5);

/** Calls over HTTP/2 itself, since a gRPC client hides some of what was sent. */
export function open({ port }: Service, { path, kind }: Pick<RpcCase, "path" | "kind">, traceparent?: string) {
  const session = connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => session.destroy());
  const headers = { ":method": "POST", ":path": path, "content-type": "application/grpc", te: "trailers" };
  return session.request({ ...headers, kind, traceparent }).end(EMPTY_MESSAGE);
}

export async function call(service: Service, asked: RpcCase, traceparent?: string) {
  const stream = open(service, asked, traceparent);
  const lines: Lines = {};
  const keep = (headers: object) => {
    for (const [name, value] of Object.entries(headers)) lines[name] = [...(lines[name] ?? []), `${value}`];
  };
  const chunks: Buffer[] = [];
  stream.on("response", keep).on("trailers", keep);
  await once(
    stream.on("data", (chunk) => chunks.push(chunk)),
    "close",
  );
  const { "grpc-status": code, ...metadata } = lines;
  return { code: Number(code), metadata, messages: Buffer.concat(chunks).toString("hex") };
}

/** Makes one call to both twins, and fails on any difference that is not allowed. */
export async function expectAlike(stock: Service, ours: Service, asked: RpcCase, patience = 20_000): Promise<void> {
  const { traceId, traceparent } = newTrace();
  const [theirs, mine] = await Promise.all([call(stock, asked, traceparent), call(ours, asked, traceparent)]);
  expect([theirs.code, mine.code], "codes").toEqual([asked.stock, asked.code ?? asked.stock]);
  expect(mine.messages).toBe(theirs.messages);
  const [expected, actual] = comparable(theirs.metadata, mine.metadata, ALLOWED.rpc, !!asked.reported);
  expect(actual, "metadata").toEqual(expected);
  await vi.waitFor(async () => {
    const [before, { reports, ...after }] = await Promise.all([stock.seen(traceId), ours.seen(traceId)]);
    expect(reports, "reports").toEqual(asked.reported && [asked.reported]);
    // The tracer of grpc-js never ends the span of a handler that throws, so it can only gain from errwire.
    expect(before.spans ? after : { ...after, spans: undefined }, "what was seen").toEqual(before);
  }, patience);
}

const GET = "/test.Orders/Get";
export const LIST = "/test.Orders/List";

const OF_BOTH = {
  "a success with its metadata": { path: GET, kind: "ok", stock: 0 },
  "a stream with its trailers": { path: LIST, kind: "ok", stock: 0 },
  "an unknown method": { path: "/test.Orders/None", stock: 12 },
  "a status with pushback": { path: GET, kind: "own-status", stock: 8, reported: "info 429" },
  "a status with a challenge": { path: GET, kind: "own-trailers", stock: 16, reported: "info 401" },
  "a request ID of the service's own": { path: GET, kind: "own-id", stock: 5, reported: "info 404" },
  "a rollback": { path: GET, kind: "rollback", stock: 10, reported: "info 409" },
  "a stream that fails with trailers": { path: LIST, kind: "own-status", stock: 11, reported: "info 400" },
} satisfies Record<string, RpcCase>;

const crash = { path: GET, kind: "crash", code: 2, reported: "error 500" };
const declared = { path: GET, kind: "declared", code: 5, reported: "info 404" };

export const RPC_TWINS: Record<string, { service: string[]; cases: Record<string, RpcCase> }> = {
  "grpc-js": {
    service: ["grpc"],
    cases: { ...OF_BOTH, "a crash": { ...crash, stock: 2 }, "a declared error": { ...declared, stock: 2 } },
  },
  Connect: {
    service: ["connect"],
    cases: {
      ...OF_BOTH,
      "an unknown method": { path: "/test.Orders/None", stock: Number.NaN },
      "a crash": { ...crash, stock: 13 },
      "a declared error": { ...declared, stock: 13 },
    },
  },
};
