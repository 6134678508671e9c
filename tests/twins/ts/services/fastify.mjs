import { Readable } from "node:stream";
import basicAuth from "@fastify/basic-auth";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import multipart from "@fastify/multipart";
import sensible from "@fastify/sensible";
import files from "@fastify/static";
import websocket from "@fastify/websocket";
import Fastify from "fastify";
import { note } from "./monitoring.mjs";
import { begin, errwire, FAILURES, FILES, finish, ticks } from "./shop.mjs";

const logged = new Set();
const log = (line) => {
  const { err, level, reqId } = JSON.parse(line);
  // @fastify/static calls the stock error handler by hand, which then runs again and repeats its line.
  if (!err || logged.has(`${reqId} ${err.message}`)) return;
  logged.add(`${reqId} ${err.message}`);
  note("log", `${level} ${err.message}`);
};
const app = Fastify({ logger: { stream: { write: log } } });
(await errwire("fastify"))?.(app);

await app.register(cors, { origin: true });
await app.register(files, { root: FILES, prefix: "/files/" });
for (const plugin of [cookie, multipart, sensible, websocket]) await app.register(plugin);
await app.register(basicAuth, {
  authenticate: { realm: "shop" },
  validate: async (_, password) => (password === "secret" ? undefined : new Error("Wrong password.")),
});

app.get("/ok", async function ok() {
  return { ok: true };
});
app.get("/redirect", (_, reply) => reply.redirect("/ok"));
app.get("/private", { onRequest: app.basicAuth }, async () => "ann");
app.get("/session", async (_, reply) => reply.setCookie("visits", "1") && FAILURES.crash());
app.get("/fail/:kind", async (request) => FAILURES[request.params.kind]());
app.get("/stated", async (_, reply) => {
  reply.code(403).headers({ "WWW-Authenticate": 'Bearer error="insufficient_scope"', Location: "/upgrade" });
  throw new Error("No scope.");
});
app.get("/sent", (_, reply) => void reply.code(404).send(new Error("No row.")));
app.get("/sensible", (_, reply) => reply.conflict());
app.get("/own-id", async (_, reply) => reply.header("X-Request-Id", "own-1") && FAILURES.crash());
app.get("/own-handler", { errorHandler: (_error, _request, reply) => reply.code(418).send("own") }, FAILURES.crash);
app.get("/answered", async (_, reply) => {
  reply.code(400).send("own");
  FAILURES.declared();
});
app.post("/json", { bodyLimit: 100 }, async (request) => request.body);
app.post("/upload", async (request) => `${(await (await request.file()).toBuffer()).length}`);
app.get("/stream/:last", (request, reply) =>
  reply.type("text/event-stream").send(Readable.from(ticks(5, FAILURES[request.params.last]))),
);
app.get("/order/:kind", { onError: async () => finish(true) }, async (request, reply) => {
  begin();
  FAILURES[request.params.kind]?.();
  finish(false);
  return reply.code(201).send();
});
app.get("/echo", { websocket: true }, (socket) => socket.on("message", (data) => socket.send(data)));
app.register(async (pages) => pages.setNotFoundHandler((_, reply) => reply.code(404).send("own")), {
  prefix: "/pages",
});

await app.listen({ host: "127.0.0.1", port: 0 });
process.send(app.server.address().port);
