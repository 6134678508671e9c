// The same service behind each HTTP adapter. It has three routes: "/" calls `work` and answers with its result,
// "/started" calls it after part of the body has gone out, and a POST to "/json" parses its body first.

import { createServer } from "node:http";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import express5 from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { boundary as expressBoundary } from "../express.js";
import { boundary as fastifyBoundary } from "../fastify.js";
import { boundary as honoBoundary } from "../hono.js";
import { boundary as fetchBoundary, type HttpBoundaryOptions } from "../http.js";
import { boundary as nodeBoundary } from "../node.js";
import { listen, serve } from "./loopback.js";

export type Work = (body?: unknown) => unknown;
export type HttpSubject = (work: Work, options?: HttpBoundaryOptions<unknown>) => Promise<string>;

export const express4: typeof express5 = createRequire(import.meta.url)("express4");

/** Set before `work` runs, where the framework has a response by then. */
export const EARLIER_HEADERS = {
  "access-control-allow-origin": "*",
  vary: "Origin",
  etag: '"1"',
  "content-disposition": "attachment",
};

const pause = () => new Promise((done) => setTimeout(done, 30));

export async function* started(work: Work): AsyncGenerator<Uint8Array> {
  yield Buffer.from("start");
  await pause();
  await work();
}

/** Calls `work` at once, so that what it throws is thrown by the handler itself. */
export function andThen<T>(work: Work, body: unknown, finish: (text: string) => T): T | Promise<T> {
  const result = work(body);
  return result instanceof Promise ? result.then((value) => finish(String(value))) : finish(String(result));
}

const serveFetch = (handler: (request: Request) => unknown) =>
  serve(getRequestListener(handler, { overrideGlobalObjects: false }));

const withExpress =
  (express: typeof express5): HttpSubject =>
  (work, options) => {
    const app = express();
    expressBoundary(app, options);
    app.use(express.json());
    app.get("/started", async (_, response) => {
      for await (const chunk of started(work)) response.write(chunk);
    });
    app.all(["/", "/json"], (request, response) => {
      response.set(EARLIER_HEADERS);
      return andThen(work, request.body, (text) => void response.end(text));
    });
    return serve(app);
  };

export const HTTP_SUBJECTS: Record<string, HttpSubject> = {
  "Express 4": withExpress(express4),
  "Express 5": withExpress(express5),

  "node:http": (work, options) =>
    serve(
      nodeBoundary(async (request, response) => {
        if (request.url === "/started") for await (const chunk of started(work)) response.write(chunk);
        await new Promise<void>((done, fail) =>
          express5.json()(request, response, (error) => (error ? fail(error) : done())),
        );
        for (const [name, value] of Object.entries(EARLIER_HEADERS)) response.setHeader(name, value);
        return andThen(work, Reflect.get(request, "body"), (text) => response.end(text));
      }, options),
    ),

  async Fastify(work, options) {
    const app = Fastify({ serverFactory: (handler) => createServer(handler) });
    fastifyBoundary(app, options);
    app.get("/started", (_, reply) => reply.send(Readable.from(started(work))));
    for (const path of ["/", "/json"]) {
      app.all(path, (request, reply) => {
        reply.headers(EARLIER_HEADERS);
        return andThen(work, request.body, (text) => text);
      });
    }
    await app.ready();
    return listen(app.server);
  },

  Hono(work, options) {
    const app = new Hono();
    honoBoundary(app, options);
    app.get("/started", (c) => c.body(Readable.toWeb(Readable.from(started(work))) as ReadableStream));
    app.post("/json", async (c) => andThen(work, await c.req.json(), (text) => c.text(text)));
    app.get("/", (c) => {
      for (const [name, value] of Object.entries(EARLIER_HEADERS)) c.header(name, value);
      return andThen(work, undefined, (text) => c.text(text));
    });
    return serveFetch(app.fetch);
  },

  Fetch: (work, options) =>
    serveFetch(
      fetchBoundary(async (request) => {
        if (request.url.endsWith("/started")) {
          return new Response(Readable.toWeb(Readable.from(started(work))) as ReadableStream);
        }
        return andThen(
          work,
          request.method === "POST" ? await request.json() : undefined,
          (text) => new Response(text),
        );
      }, options),
    ),
};
