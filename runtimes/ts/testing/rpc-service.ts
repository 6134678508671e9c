// One small service, for grpc-js and for Connect. Every message is a google.protobuf.StringValue.

import { create, createFileRegistry, fromBinary, toBinary } from "@bufbuild/protobuf";
import type { GenService } from "@bufbuild/protobuf/codegenv2";
import {
  FileDescriptorProtoSchema,
  file_google_protobuf_wrappers,
  type StringValue,
  StringValueSchema,
} from "@bufbuild/protobuf/wkt";
import * as grpc from "@grpc/grpc-js";
import { onTestFinished } from "vitest";

const METHODS = { get: [false, false], list: [false, true], collect: [true, false], chat: [true, true] } as const;

const titled = (name: string) => name.replace(/./, (first) => first.toUpperCase());

const file = create(FileDescriptorProtoSchema, {
  name: "orders.proto",
  package: "test",
  syntax: "proto3",
  dependency: ["google/protobuf/wrappers.proto"],
  service: [
    {
      name: "Orders",
      method: Object.entries(METHODS).map(([name, [clientStreaming, serverStreaming]]) => ({
        name: titled(name),
        inputType: ".google.protobuf.StringValue",
        outputType: ".google.protobuf.StringValue",
        clientStreaming,
        serverStreaming,
      })),
    },
  ],
});

type Method<Kind> = { methodKind: Kind; input: typeof StringValueSchema; output: typeof StringValueSchema };

export const Orders = createFileRegistry(file, () => file_google_protobuf_wrappers).getService(
  "test.Orders",
) as GenService<{
  get: Method<"unary">;
  list: Method<"server_streaming">;
  collect: Method<"client_streaming">;
  chat: Method<"bidi_streaming">;
}>;

const serialize = (value: string) => Buffer.from(toBinary(StringValueSchema, create(StringValueSchema, { value })));
const deserialize = (bytes: Buffer) => (fromBinary(StringValueSchema, bytes) as StringValue).value;

const definition = Object.fromEntries(
  Object.entries(METHODS).map(([name, [requestStream, responseStream]]) => [
    name,
    {
      path: `/test.Orders/${titled(name)}`,
      requestStream,
      responseStream,
      requestSerialize: serialize,
      requestDeserialize: deserialize,
      responseSerialize: serialize,
      responseDeserialize: deserialize,
    },
  ]),
);

export interface GrpcOrders {
  get?: grpc.handleUnaryCall<string, string>;
  list?: grpc.handleServerStreamingCall<string, string>;
  collect?: grpc.handleClientStreamingCall<string, string>;
  chat?: grpc.handleBidiStreamingCall<string, string>;
}

/** Serves on the loopback until the test ends, and gives the server's URL. */
export async function serveGrpc(handlers: GrpcOrders, prepare?: (server: grpc.Server) => void): Promise<string> {
  const server = new grpc.Server();
  prepare?.(server);
  server.addService(definition, { ...handlers });
  onTestFinished(() => server.forceShutdown());
  const port = await new Promise((done, fail) =>
    server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), (error, bound) =>
      error ? fail(error) : done(bound),
    ),
  );
  return `http://127.0.0.1:${port}`;
}

export interface GrpcClient {
  get(value: string, metadata: grpc.Metadata, done: grpc.requestCallback<string>): grpc.ClientUnaryCall;
  list(value: string, metadata?: grpc.Metadata): grpc.ClientReadableStream<string>;
  collect(done: grpc.requestCallback<string>): grpc.ClientWritableStream<string>;
  chat(): grpc.ClientDuplexStream<string, string>;
}

export function grpcClient(url: string, options?: grpc.ClientOptions): GrpcClient {
  const Client = grpc.makeGenericClientConstructor(definition, "Orders");
  const settings = { "grpc.enable_http_proxy": 0, ...options };
  const client = new Client(new URL(url).host, grpc.credentials.createInsecure(), settings);
  onTestFinished(() => client.close());
  return client as unknown as GrpcClient;
}

export function toMetadata(headers: Record<string, string> = {}): grpc.Metadata {
  return grpc.Metadata.fromHttp2Headers(headers);
}

export function callGet(client: GrpcClient, value = "42", metadata = toMetadata()): Promise<string | undefined> {
  return new Promise((done, fail) =>
    client.get(value, metadata, (error, reply) => (error ? fail(error) : done(reply))),
  );
}
