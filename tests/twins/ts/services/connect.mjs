import { createServer } from "node:http2";
import { setTimeout as sleep } from "node:timers/promises";
import { Code, ConnectError } from "@connectrpc/connect";
import { connectNodeAdapter } from "@connectrpc/connect-node";
import { context, propagation, SpanStatusCode, trace } from "@opentelemetry/api";
import * as Sentry from "@sentry/node";
import { Orders } from "./orders.mjs";
import { begin, errwire, FAILURES, finish, listen, ticks } from "./shop.mjs";

const UNARY = {
  ok({ responseHeader, responseTrailer }) {
    responseHeader.set("shard", "3");
    responseTrailer.set("cost", "1");
  },
  crash: FAILURES.crash,
  declared: FAILURES.declared,
  "own-status"() {
    throw new ConnectError("Slow down.", Code.ResourceExhausted, {
      "grpc-retry-pushback-ms": "-1",
      "quota-bin": "AAEC",
    });
  },
  "own-trailers"({ responseTrailer }) {
    responseTrailer.set("www-authenticate", "Bearer");
    throw new ConnectError("Who is there?", Code.Unauthenticated);
  },
  "own-id"() {
    throw new ConnectError("No row.", Code.NotFound, { "x-request-id": "own-1" });
  },
  rollback() {
    begin();
    finish(true);
    throw new ConnectError("Try again.", Code.Aborted);
  },
};

const STREAMS = {
  async *ok({ responseTrailer }) {
    for await (const _ of ticks(3)) yield {};
    responseTrailer.set("cost", "1");
  },
  async *"own-status"() {
    yield {};
    throw new ConnectError("Past the end.", Code.OutOfRange, { "resume-at": "2" });
  },
  async *endless({ signal }) {
    for (;;) yield await sleep(20, {}, { signal });
  },
};

const routes = (router) =>
  router.service(Orders, {
    get: async (_, call) => UNARY[call.requestHeader.get("kind")](call) ?? {},
    list: (_, call) => STREAMS[call.requestHeader.get("kind")](call),
  });

/** Connect has no instrumentation of its own, so a service writes this. */
const monitor = (next) => async (request) => {
  try {
    return await next(request);
  } catch (error) {
    trace.getActiveSpan().setStatus({ code: SpanStatusCode.ERROR }).recordException(error);
    if (!(error instanceof ConnectError || error.status < 500)) Sentry.captureException(error);
    throw error;
  }
};

const boundary = await errwire("connect", { track: true });
const adapter = connectNodeAdapter({ routes, interceptors: boundary ? [boundary(), monitor] : [monitor] });

await listen(
  createServer((request, response) =>
    trace
      .getTracer("shop")
      .startActiveSpan(request.url, {}, propagation.extract(context.active(), request.headers), (span) => {
        response.on("close", () => span.end());
        adapter(request, response);
      }),
  ),
);
