import * as Sentry from "@sentry/node";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import cors from "cors";
import { z } from "zod";
import { note } from "./monitoring.mjs";
import { begin, errwire, FAILURES, finish, listen } from "./shop.mjs";

const t = initTRPC.create({ isDev: false, errorFormatter: (await errwire("trpc"))?.() });
const procedure = t.procedure.use(Sentry.trpcMiddleware());
const inTransaction = procedure.use(async ({ next }) => {
  begin();
  const result = await next();
  finish(!result.ok);
  return result;
});

const router = t.router({
  ok: procedure.query(() => true),
  fail: procedure.input(z.string()).query(({ input }) => FAILURES[input]()),
  own: procedure.query(() => Promise.reject(new TRPCError({ code: "FORBIDDEN" }))),
  order: inTransaction.input(z.string()).mutation(({ input }) => FAILURES[input]?.()),
});

function createContext({ req, res }) {
  res.setHeader("set-cookie", "visits=1");
  if (req.headers.authorization === "wrong") throw new TRPCError({ code: "UNAUTHORIZED" });
  return { req };
}

const onError = ({ error }) => note("log", `${error.code} ${error.message}`);
await listen(createHTTPServer({ router, createContext, onError, middleware: cors({ origin: true }) }));
