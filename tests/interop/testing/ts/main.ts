// The peer in TypeScript. ../peer.ts says what a peer does.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { type handleUnaryCall, Server, ServerCredentials } from "@grpc/grpc-js";
import type { Audience } from "errwire";
import { boundary as grpcBoundary } from "errwire/grpc";
import { withCorrelationId } from "errwire/logging";
import { boundary } from "errwire/node";
import type { Call } from "../peer.js";
import { restored, send } from "./client.js";
import { translations } from "./gen/billing.errors.js";
import { carryOut } from "./plan.js";
import { FAIL } from "./service.js";

const options = { forward: ["partner"], translations: [translations] };

async function serveHttp(audience: Audience): Promise<string> {
  const handler: RequestListener = async (request, response) => {
    await carryOut(new URL(request.url ?? "", "http://peer").searchParams.get("plan") ?? "");
    response.writeHead(204).end();
  };
  const server = createServer(boundary(handler, { ...options, audience })).listen(0, "127.0.0.1");
  await once(server, "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function serveGrpc(audience: Audience): Promise<string> {
  const server = new Server();
  grpcBoundary(server, { ...options, audience });
  const fail: handleUnaryCall<string, string> = async (call, done) => {
    await carryOut(call.request);
    done(null, "");
  };
  server.addService({ fail: FAIL }, { fail });
  return `127.0.0.1:${await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure())}`;
}

const print = (value: unknown) => console.log(JSON.stringify(value));
print({
  http: { public: await serveHttp("public"), internal: await serveHttp("internal") },
  grpc: { public: await serveGrpc("public"), internal: await serveGrpc("internal") },
});
for await (const line of createInterface({ input: process.stdin })) {
  const call: Call = JSON.parse(line);
  print(await (call.id ? withCorrelationId(call.id, () => send(call)) : send(call)).then(() => null, restored));
}
process.exit();
