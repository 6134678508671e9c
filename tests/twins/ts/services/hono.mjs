import { createAdaptorServer } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { createNodeWebSocket } from "@hono/node-ws";
import { httpInstrumentationMiddleware } from "@hono/otel";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { bodyLimit } from "hono/body-limit";
import { setCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { validator } from "hono/validator";
import { begin, errwire, FAILURES, FILES, finish, listen, ticks } from "./shop.mjs";

const app = new Hono();
(await errwire("hono"))?.(app);
const sockets = createNodeWebSocket({ app });

app.use(httpInstrumentationMiddleware());
app.use("/:path{(?!echo).*}", cors({ origin: (origin) => origin }));
app.use("/files/*", serveStatic({ root: FILES, rewriteRequestPath: (path) => path.replace("/files", "") }));

app.get("/ok", (c) => c.json({ ok: true }));
app.get("/page", (c) => c.html("<p>Tea</p>"));
app.get("/redirect", (c) => c.redirect("/ok"));
app.get("/thrown-redirect", (c) => {
  setCookie(c, "from", "cart");
  throw new HTTPException(302, { res: new Response(null, { headers: { location: "/ok" } }) });
});
app.get("/private", basicAuth({ username: "ann", password: "secret", realm: "shop" }), (c) => c.text("ann"));
app.get("/session", (c) => {
  setCookie(c, "visits", "1");
  FAILURES.crash();
});
app.get("/fail/:kind", (c) => FAILURES[c.req.param("kind")]());
app.get("/stated", (c) => {
  c.header("WWW-Authenticate", 'Bearer error="insufficient_scope"');
  const headers = [
    ["location", "/upgrade"],
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ];
  throw new HTTPException(403, { res: new Response("No scope.", { headers }) });
});
app.get("/own-id", (c) => {
  c.header("X-Request-Id", "own-1");
  FAILURES.crash();
});
app.route(
  "/own-handler",
  new Hono().get("/", FAILURES.crash).onError((_, c) => c.text("own", 418)),
);
app.post(
  "/json",
  bodyLimit({ maxSize: 100 }),
  validator("json", (value) => value),
  (c) => c.json(c.req.valid("json")),
);
app.post("/upload", async (c) => c.text(`${(await c.req.parseBody()).file.size}`));
app.get("/stream/:last", (c) =>
  c.body(ReadableStream.from(ticks(5, FAILURES[c.req.param("last")])), 200, { "content-type": "text/event-stream" }),
);
app.use("/order/*", async (c, next) => {
  begin();
  await next();
  finish(c.error);
});
app.get("/order/:kind", (c) => FAILURES[c.req.param("kind")]?.() ?? c.body(null, 201));
app.get(
  "/echo",
  sockets.upgradeWebSocket(() => ({ onMessage: ({ data }, socket) => socket.send(data) })),
);

const server = createAdaptorServer(app);
sockets.injectWebSocket(server);
await listen(server);
