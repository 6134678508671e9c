import { createServer } from "node:http";
import { createRequire } from "node:module";
import { pipeline } from "node:stream/promises";
import * as Sentry from "@sentry/node";
import compression from "compression";
import cookieSession from "cookie-session";
import cors from "cors";
import multer from "multer";
import passport from "passport";
import { BasicStrategy } from "passport-http";
import { WebSocketServer } from "ws";
import { begin, errwire, FAILURES, FILES, finish, listen, ticks } from "./shop.mjs";

const express = createRequire(import.meta.url)(process.argv[2]);
const app = express().set("env", "test");
(await errwire("express"))?.(app);

/** What a service on Express 4 needs around each async handler. */
const caught = (handler) => (request, response, next) => handler(request, response).catch(next);

passport.use(new BasicStrategy({ realm: "shop" }, (user, password, done) => done(null, password === "secret" && user)));
app.use(cors({ origin: true }), compression(), cookieSession({ keys: ["key"] }), express.json({ limit: 100 }));
app.use("/files", express.static(FILES, { fallthrough: false }));

app.get("/ok", (_, response) => response.json({ ok: true }));
app.get("/redirect", (_, response) => response.redirect("/ok"));
app.get("/private", passport.authenticate("basic", { session: false, failWithError: true }), (request, response) =>
  response.send(request.user),
);
app.get("/session", (request) => {
  request.session.visits = 1;
  FAILURES.crash();
});
app.get(
  "/fail/:kind",
  caught(async (request) => FAILURES[request.params.kind]()),
);
app.get("/stated", (_, response, next) => {
  response.status(403).set({ "WWW-Authenticate": 'Bearer error="insufficient_scope"', Location: "/upgrade" });
  next(new Error("No scope."));
});
app.get("/own-id", (_, response) => {
  response.set("X-Request-Id", "own-1");
  FAILURES.crash();
});
app.get("/own-handler", FAILURES.crash, (_error, _request, response, _next) => response.status(418).send("own"));
app.get("/answered", (_, response) => {
  response.status(400).send("own");
  FAILURES.declared();
});
app.get("/skipped", (_request, _response, next) => next("route"));
app.get("/skipped", (_, response) => response.send("next route"));
app.post("/json", (request, response) => response.json(request.body));
app.post("/upload", multer().single("file"), (request, response) => response.send(`${request.file.size}`));
app.get(
  "/stream/:last",
  caught((request, response) => pipeline(ticks(5, FAILURES[request.params.last]), response.type("text/event-stream"))),
);
app.get(
  "/order/:kind",
  (request, response) => {
    begin();
    FAILURES[request.params.kind]?.();
    finish(false);
    response.sendStatus(201);
  },
  (error, _request, _response, next) => {
    finish(true);
    next(error);
  },
);
Sentry.setupExpressErrorHandler(app);

const server = createServer(app);
new WebSocketServer({ server }).on("connection", (socket) => socket.on("message", (data) => socket.send(data)));
await listen(server);
