import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import * as Sentry from "@sentry/node";
import cookieSession from "cookie-session";
import cors from "cors";
import finalhandler from "finalhandler";
import { WebSocketServer } from "ws";
import { begin, errwire, FAILURES, finish, listen, ticks } from "./shop.mjs";

const middleware = [cors({ origin: true }), cookieSession({ keys: ["key"] })].map(promisify);

const ROUTES = {
  ok: (_, response) => response.end("ok"),
  redirect: (_, response) => response.writeHead(302, { location: "/ok" }).end(),
  session(request) {
    request.session.visits = 1;
    FAILURES.crash();
  },
  fail: (_request, _response, kind) => FAILURES[kind](),
  stated(_, response) {
    response.statusCode = 403;
    response.setHeader("WWW-Authenticate", 'Bearer error="insufficient_scope"').setHeader("Location", "/upgrade");
    throw new Error("No scope.");
  },
  "own-id": (_, response) => response.setHeader("X-Request-Id", "own-1") && FAILURES.crash(),
  answered: (_, response) => response.writeHead(400).end("own") && FAILURES.declared(),
  upload: async (request, response) => response.end(`${(await buffer(request)).length}`),
  stream: (_, response, last) => pipeline(ticks(5, FAILURES[last]), response),
  order(_, response, kind) {
    begin();
    let failed = true;
    try {
      FAILURES[kind]?.();
      failed = false;
    } finally {
      finish(failed);
    }
    response.writeHead(201).end();
  },
};

async function listener(request, response) {
  for (const step of middleware) await step(request, response);
  const [, route, argument] = request.url.split("/");
  await ROUTES[route](request, response, argument);
}

/** What a service has in errwire's place, since `node:http` would end the process. */
const withFinalHandler = (request, response) =>
  listener(request, response).catch((error) => {
    const isStated = error.status < 500 || response.statusCode >= 400;
    if (!isStated && !response.headersSent) Sentry.captureException(error);
    finalhandler(request, response)(error);
  });

const server = createServer((await errwire("node", { track: true }))?.(listener) ?? withFinalHandler);
new WebSocketServer({ server }).on("connection", (socket) => socket.on("message", (data) => socket.send(data)));
await listen(server);
