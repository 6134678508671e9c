import { Readable } from "node:stream";
import cookie from "@fastify/cookie";
import multipart from "@fastify/multipart";
import files from "@fastify/static";
import * as Nest from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import { AuthGuard } from "@nestjs/passport";
import { FileInterceptor } from "@nestjs/platform-express";
import { SentryGlobalFilter } from "@sentry/nestjs/setup";
import passport from "passport";
import { BasicStrategy } from "passport-http";
import { catchError, from, map, tap, throwError } from "rxjs";
import { WebSocketServer } from "ws";
import { note } from "./monitoring.mjs";
import { createApp, ready } from "./nest-app.mjs";
import { begin, errwire, FAILURES, FILES, finish, listen, ticks } from "./shop.mjs";

const { Body, Get, HttpCode, HttpException, Param, Post, Req, Res, UseFilters, UseGuards, UseInterceptors } = Nest;
const platform = process.argv[2];
const onFastify = platform === "fastify";
const response = Res({ passthrough: true });

passport.use(new BasicStrategy({ realm: "shop" }, (user, password, done) => done(null, password === "secret" && user)));

const transaction = {
  intercept(_, next) {
    begin();
    const rollBack = (error) => finish(true) ?? throwError(() => error);
    return next.handle().pipe(
      tap(() => finish(false)),
      catchError(rollBack),
    );
  },
};

const teapot = { catch: (_, host) => host.switchToHttp().getResponse().status(418).send("own") };

const THROWN = {
  object: () => ({ statusCode: 409, message: "Taken." }),
  exception: () => new Nest.GoneException("Gone for good."),
  redirect: () => new HttpException("See other.", 303),
};

const upload = onFastify
  ? { on: [], takes: [Req()], run: async (request) => `${(await (await request.file()).toBuffer()).length}` }
  : { on: UseInterceptors(FileInterceptor("file")), takes: [Nest.UploadedFile()], run: ({ size }) => `${size}` };

const routes = [
  { on: Get("ok"), run: () => ({ ok: true }) },
  { on: [Get("redirect"), Nest.Redirect("/ok")], run() {} },
  { on: [Get("private"), UseGuards(AuthGuard("basic"))], run: () => "ann" },
  { on: [Get("guarded"), UseGuards({ canActivate: () => false })], run() {} },
  { on: Get("session"), takes: [response], run: (reply) => reply.cookie("visits", "1") && FAILURES.crash() },
  { on: Get("fail/:kind"), takes: [Param("kind")], run: (kind) => FAILURES[kind]() },
  { on: Get("thrown/:kind"), takes: [Param("kind")], run: (kind) => Promise.reject(THROWN[kind]()) },
  { on: Get("number/:id"), takes: [Param("id", Nest.ParseIntPipe)], run: (id) => id },
  { on: Get("stated"), takes: [response], run: (reply) => reply.status(403) && FAILURES.crash() },
  { on: Get("own-id"), takes: [response], run: (reply) => reply.header("X-Request-Id", "own-1") && FAILURES.crash() },
  { on: [Get("own-handler"), UseFilters(teapot)], run: FAILURES.crash },
  { on: Get("answered"), takes: [Res()], run: (reply) => reply.status(400).send("own") && FAILURES.declared() },
  { on: Get("behind-middleware"), run() {} },
  { on: [Post("json"), HttpCode(200)], takes: [Body()], run: (body) => body },
  { ...upload, on: [Post("upload"), HttpCode(200), upload.on].flat() },
  { on: Nest.Sse("stream/whole"), run: () => from(Readable.from(ticks(5))).pipe(map((tick) => ({ data: `${tick}` }))) },
  {
    on: [Get("order/:kind"), HttpCode(201), UseInterceptors(transaction)],
    takes: [Param("kind")],
    run: (kind) => FAILURES[kind]?.(),
  },
];

const quiet = () => {};
const app = await createApp(platform, routes, {
  providers: [{ provide: APP_FILTER, useClass: SentryGlobalFilter }],
  configure: (consumer) => consumer.apply(() => FAILURES.crash()).forRoutes("behind-middleware"),
  logger: { log: quiet, warn: quiet, error: (error) => note("log", `${error?.message ?? error}`) },
  adapter: { bodyLimit: 100 },
});
(await errwire("nest"))?.(app);

app.enableCors({ origin: true });
if (onFastify) {
  await app.register(cookie);
  await app.register(multipart, { limits: { fileSize: 1e6 } });
  await app.register(files, { root: FILES, prefix: "/files/" });
} else {
  app.useBodyParser("json", { limit: 100 });
  app.useStaticAssets(FILES, { prefix: "/files" });
}

const server = await ready(app);
new WebSocketServer({ server }).on("connection", (socket) => socket.on("message", (data) => socket.send(data)));
await listen(server);
