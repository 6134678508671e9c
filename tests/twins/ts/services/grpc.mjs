import { createRequire } from "node:module";
import { pipeline } from "node:stream/promises";
import * as Sentry from "@sentry/node";
import { note } from "./monitoring.mjs";
import { begin, errwire, FAILURES, finish, ticks } from "./shop.mjs";

const require = createRequire(import.meta.url);
const { Metadata, Server, ServerCredentials, status } = require("@grpc/grpc-js");
const { HealthImplementation } = require("grpc-health-check");

const server = new Server();
const boundary = await errwire("grpc", { track: true });
boundary?.(server);

const trailers = (headers) => Metadata.fromHttp2Headers(headers);

/** What a service has in errwire's place, since grpc-js tells no tracker of a crash. */
function crash() {
  try {
    FAILURES.crash();
  } catch (error) {
    if (!boundary) Sentry.captureException(error);
    throw error;
  }
}

const UNARY = {
  ok(call, done) {
    call.sendMetadata(trailers({ shard: "3" }));
    done(null, Buffer.alloc(0), trailers({ cost: "1" }));
  },
  crash,
  declared: FAILURES.declared,
  "own-status": (_, done) =>
    done({
      code: status.RESOURCE_EXHAUSTED,
      details: "Slow down.",
      metadata: trailers({ "grpc-retry-pushback-ms": "-1", "quota-bin": "AAEC" }),
    }),
  "own-trailers": (_, done) =>
    done({ code: status.UNAUTHENTICATED, metadata: trailers({ "www-authenticate": "Bearer" }) }),
  "own-id": (_, done) => done({ code: status.NOT_FOUND, metadata: trailers({ "x-request-id": "own-1" }) }),
  rollback(_, done) {
    begin();
    finish(true);
    done({ code: status.ABORTED });
  },
};

const STREAMS = {
  ok: (call) =>
    void pipeline(
      ticks(3, () => {}),
      async (chunks) => {
        for await (const _ of chunks) call.write(Buffer.alloc(0));
        call.end(trailers({ cost: "1" }));
      },
    ),
  "own-status"(call) {
    call.on("error", ({ code }) => note("listener", `${code}`));
    call.write(Buffer.alloc(0));
    call.emit("error", { code: status.OUT_OF_RANGE, metadata: trailers({ "resume-at": "2" }) });
  },
  // Without errwire, the pipeline's rejection would end the process.
  endless: (call) => pipeline(ticks(500), call),
};

const asItIs = (bytes) => bytes;
const method = (name, responseStream) => ({
  path: `/test.Orders/${name}`,
  requestStream: false,
  responseStream,
  ...{ requestDeserialize: asItIs, requestSerialize: asItIs, responseDeserialize: asItIs, responseSerialize: asItIs },
});
const kindOf = (call) => call.metadata.get("kind")[0];

server.addService(
  { get: method("Get", false), list: method("List", true) },
  { get: (call, done) => UNARY[kindOf(call)](call, done), list: (call) => STREAMS[kindOf(call)](call) },
);
new HealthImplementation({ "": "SERVING" }).addToServer(server);
server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (_, port) => process.send(port));
