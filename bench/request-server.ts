// One service in one framework: with errwire's boundary, or with a plain request-ID middleware on the async context.
// It prints its URL, then its CPU time in microseconds for each line that it reads, and ends with its input.
import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { getRequestListener } from "@hono/node-server";
import { boundary as expressBoundary } from "errwire/express";
import { boundary as fastifyBoundary } from "errwire/fastify";
import { boundary as honoBoundary } from "errwire/hono";
import { boundary as fetchBoundary } from "errwire/http";
import { boundary as nodeBoundary } from "errwire/node";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { OrderNotFoundError } from "./catalog/bench.errors.js";

const [framework = "", subject] = process.argv.slice(2);
const withErrwire = subject === "errwire";
const ORDER = { id: "ord-20260131-0042", customer: "cus-7781", items: 3 };
const ID = "x-request-id";
const context = new AsyncLocalStorage<string>();

function withId(request: IncomingMessage, response: ServerResponse, next: () => void): void {
  const id = request.headers[ID]?.toString() ?? randomUUID();
  response.setHeader(ID, id);
  context.run(id, next);
}

const SERVERS: Record<string, () => Server | Promise<Server>> = {
  Express() {
    const app = express();
    if (withErrwire) expressBoundary(app);
    else app.use(withId);
    for (let count = 0; count < 5; count++) app.use((_request, _response, next) => next());
    app.get("/healthy", (_, response) => void response.json(ORDER));
    return createServer(app);
  },

  async Fastify() {
    const app = Fastify();
    if (withErrwire) fastifyBoundary(app);
    else {
      app.addHook("onRequest", (request, reply, done) => {
        const id = request.headers[ID]?.toString() ?? randomUUID();
        reply.header(ID, id);
        context.run(id, done);
      });
    }
    app.get("/healthy", async () => ORDER);
    app.get("/failing", async () => {
      throw new OrderNotFoundError({ orderId: ORDER.id, customer: ORDER.customer, attempt: 3 });
    });
    await app.ready();
    return app.server;
  },

  Hono() {
    const app = new Hono();
    if (withErrwire) honoBoundary(app);
    else {
      app.use((c, next) => {
        const id = c.req.header(ID) ?? randomUUID();
        c.header(ID, id);
        return context.run(id, next);
      });
    }
    app.get("/healthy", (c) => c.json(ORDER));
    return createServer(getRequestListener(app.fetch));
  },

  Fetch() {
    const handle = async () => Response.json(ORDER);
    const plain = async (request: Request) => {
      const id = request.headers.get(ID) ?? randomUUID();
      const response = await context.run(id, handle);
      response.headers.set(ID, id);
      return response;
    };
    return createServer(getRequestListener(withErrwire ? fetchBoundary(handle) : plain));
  },

  "node:http"() {
    const handle = (_: IncomingMessage, response: ServerResponse) => void response.end(JSON.stringify(ORDER));
    if (withErrwire) return createServer(nodeBoundary(handle));
    return createServer((request, response) => withId(request, response, () => handle(request, response)));
  },
};

const server = await SERVERS[framework]?.();
if (!server) throw new RangeError(`There is no server for "${framework}".`);
await once(server.listen(0, "127.0.0.1"), "listening");
console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
for await (const _ of createInterface({ input: process.stdin })) {
  const { user, system } = process.cpuUsage();
  process.stdout.write(`${user + system}\n`);
}
process.exit();
