// Every adapter behind one interface, so that one table of scenarios runs against them all.

import { createServer } from "node:http2";
import { ConnectError, type ConnectRouter, createClient, type Interceptor } from "@connectrpc/connect";
import { connectNodeAdapter, createConnectTransport, createGrpcTransport } from "@connectrpc/connect-node";
import type { Metadata, StatusObject } from "@grpc/grpc-js";
import { boundary as connectBoundary, fromConnectError } from "../connect.js";
import { fromServiceError, boundary as grpcBoundary } from "../grpc.js";
import { fromResponse } from "../http.js";
import type { ApplicationError } from "../index.js";
import type { BoundaryOptions } from "../logging.js";
import { HTTP_SUBJECTS, type HttpSubject, type Work } from "./http-subjects.js";
import { listen } from "./loopback.js";
import { catalog } from "./orders.errors.js";
import { grpcClient, Orders, serveGrpc, toMetadata } from "./rpc-service.js";

export interface Outcome {
  readonly error?: ApplicationError | undefined;
  readonly reply?: string | undefined;
  readonly requestId: string | null | undefined;
  /** All that the caller received: headers and body, or status and trailers. */
  readonly wire: string;
}

export type Caller = (headers?: Record<string, string>) => Promise<Outcome>;
export type Subject = (work: Work, options: BoundaryOptions<unknown>) => Promise<Caller>;

const catalogs = [catalog];

export function serveConnect(routes: (router: ConnectRouter) => void, ...interceptors: Interceptor[]): Promise<string> {
  return listen(createServer(connectNodeAdapter({ routes, interceptors })));
}

export const overHttp =
  (start: HttpSubject): Subject =>
  async (work, options) => {
    const url = await start(work, options);
    return async (headers = {}) => {
      const response = await fetch(url, { headers });
      const reply = await response.clone().text();
      const error = response.ok ? undefined : await fromResponse(response, { catalogs });
      return {
        error,
        reply,
        requestId: response.headers.get("x-request-id"),
        wire: `${[...response.headers]}${reply}`,
      };
    };
  };

function grpcOutcome(status: StatusObject, reply: string | undefined): Outcome {
  const trailers = (metadata: Metadata) => Object.values(metadata.getMap()).join();
  return {
    error: status.code ? fromServiceError(status, { catalogs }) : undefined,
    reply,
    requestId: status.metadata.get("x-request-id")[0]?.toString(),
    wire: status.details + trailers(status.metadata),
  };
}

const overGrpc =
  (method: "get" | "list"): Subject =>
  async (work, options) => {
    const url = await serveGrpc(
      {
        get(_, done) {
          const result = work();
          return Promise.resolve(result).then((value) => done(null, String(value)));
        },
        async list(call) {
          call.write("start");
          call.write(String(await work()));
          call.end();
        },
      },
      (server) => grpcBoundary(server, options),
    );
    const client = grpcClient(url);
    return (headers) =>
      new Promise((done) => {
        let reply: string | undefined;
        const keep = (value?: string) => {
          reply = value;
        };
        const call =
          method === "get"
            ? client.get("42", toMetadata(headers), (_, value) => keep(value))
            : client.list("42", toMetadata(headers)).on("data", keep).on("error", Boolean);
        call.on("status", (status: StatusObject) => setImmediate(() => done(grpcOutcome(status, reply))));
      });
  };

const overConnect =
  (method: "get" | "list", transport: typeof createGrpcTransport): Subject =>
  async (work, options) => {
    const routes = (router: ConnectRouter) =>
      router.service(Orders, {
        get: async () => ({ value: String(await work()) }),
        async *list() {
          yield { value: "start" };
          yield { value: String(await work()) };
        },
      });
    const client = createClient(Orders, transport({ baseUrl: await serveConnect(routes, connectBoundary(options)) }));
    return async (headers = {}) => {
      let requestId: string | null | undefined;
      let reply: string | undefined;
      const onHeader = (received: Headers) => {
        requestId = received.get("x-request-id");
      };
      try {
        if (method === "get") reply = (await client.get({}, { headers, onHeader })).value;
        else for await (const { value } of client.list({}, { headers, onHeader })) reply = value;
        return { reply, requestId, wire: "" };
      } catch (thrown) {
        const { rawMessage, metadata, details } = ConnectError.from(thrown);
        const wire = `${rawMessage}${[...metadata]}${details.map(({ value }) => Buffer.from(value as Uint8Array))}`;
        requestId ??= metadata.get("x-request-id");
        return { error: fromConnectError(thrown, { catalogs }), requestId, wire };
      }
    };
  };

const connectProtocol: typeof createGrpcTransport = ({ baseUrl }) =>
  createConnectTransport({ baseUrl, httpVersion: "2" });

/** The streams fail after their first message, so each scenario is also a failure after the response has started. */
export const SUBJECTS: Record<string, Subject> = {
  ...Object.fromEntries(Object.entries(HTTP_SUBJECTS).map(([name, start]) => [name, overHttp(start)])),
  "grpc-js, unary": overGrpc("get"),
  "grpc-js, streaming": overGrpc("list"),
  "Connect, unary": overConnect("get", connectProtocol),
  "Connect, streaming": overConnect("list", connectProtocol),
  "Connect as gRPC, unary": overConnect("get", createGrpcTransport),
  "Connect as gRPC, streaming": overConnect("list", createGrpcTransport),
};
