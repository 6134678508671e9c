// A route of Next.js, under a host that does with its throws what Next.js and React Router do.
import { createRequire } from "node:module";
import { createAdaptorServer } from "@hono/node-server";
import * as Sentry from "@sentry/node";
import { errwire, FAILURES, listen, ticks } from "./shop.mjs";

const require = createRequire(import.meta.url);
const { notFound, redirect } = require("next/navigation");
const { NextResponse } = require("next/server");
const { isRedirectError } = require("next/dist/client/components/redirect-error");
const { isHTTPAccessFallbackError } = require("next/dist/client/components/http-access-fallback/http-access-fallback");

const ROUTES = {
  ok() {
    const response = NextResponse.json({ ok: true });
    response.cookies.set("a", "1").set("b", "2");
    return response;
  },
  page: () => new Response("Tea"),
  redirect: () => Response.redirect("http://localhost/ok"),
  "next-redirect": () => redirect("/ok"),
  "next-not-found": () => notFound(),
  "thrown-response"() {
    throw new Response("own", { status: 402 });
  },
  "own-id": () => new Response("Tea", { headers: { "X-Request-Id": "own-1" } }),
  fail: (_, kind) => FAILURES[kind](),
  upload: async (request) => new Response(`${(await request.formData()).get("file").size}`),
  stream: (_, last) => new Response(ReadableStream.from(ticks(5, FAILURES[last]))),
};

async function route(request) {
  const [, name, argument] = new URL(request.url).pathname.split("/");
  return ROUTES[name](request, argument);
}

const handler = (await errwire("http", { track: true }))?.(route) ?? route;

const fetch = (request, platform) =>
  handler(request, platform).catch((thrown) => {
    if (thrown instanceof Response) return thrown;
    if (isRedirectError(thrown)) return new Response(null, { status: 307, headers: { location: "/ok" } });
    if (isHTTPAccessFallbackError(thrown)) return new Response("page", { status: 404 });
    Sentry.captureException(thrown);
    return new Response(null, { status: 500 });
  });

await listen(createAdaptorServer({ fetch, overrideGlobalObjects: false }));
