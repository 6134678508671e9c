import type { HttpCase } from "./http.js";

const json = { "content-type": "application/json" };
const basic = (password: string) => ({ authorization: `Basic ${btoa(`ann:${password}`)}` });
const CRASH = {
  stock: 500,
  answered: true,
  tracked: ["TypeError at Object.crash"],
} as const satisfies Partial<HttpCase>;

export const UPLOAD: HttpCase = {
  path: "/upload",
  headers: { "content-type": "multipart/form-data; boundary=b" },
  body: `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${"x".repeat(200_000)}\r\n--b--\r\n`,
  stock: 200,
};

const OF_ALL: Record<string, HttpCase> = {
  "a success": { path: "/ok", stock: 200 },
  "a HEAD request": { path: "/ok", method: "HEAD", stock: 200 },
  "a redirect": { path: "/redirect", stock: 302 },
  "an upload": UPLOAD,
  "a stream": { path: "/stream/whole", stock: 200 },
  "a crash": { path: "/fail/crash", ...CRASH },
  "a time-out of the service's own": { path: "/fail/timeout", stock: 500, answered: 504 },
};

const WITH_MIDDLEWARE: Record<string, HttpCase> = {
  ...OF_ALL,
  "a CORS preflight": {
    path: "/ok",
    method: "OPTIONS",
    headers: { "access-control-request-method": "GET" },
    stock: 204,
  },
  "a cookie that was set before a crash": { path: "/session", ...CRASH },
  "a stated status with its challenge": { path: "/stated", stock: 403, answered: true },
  "a request ID of the service's own": { path: "/own-id", ...CRASH },
  "a commit": { path: "/order/none", stock: 201 },
  "a rollback after a crash": { path: "/order/crash", ...CRASH },
};

const OF_FRAMEWORKS: Record<string, HttpCase> = {
  ...WITH_MIDDLEWARE,
  "a login": { path: "/private", headers: basic("secret"), stock: 200 },
  "a wrong password": { path: "/private", headers: basic("wrong"), stock: 401, answered: true, tracked: [] },
  "no password": { path: "/private", stock: 401, answered: true },
  "an unknown route": { path: "/nowhere", stock: 404, answered: true },
  "the service's own error handler": { path: "/own-handler", stock: 418 },
  "a JSON body": { path: "/json", headers: json, body: '{"a":1}', stock: 200 },
  "a malformed body": { path: "/json", headers: json, body: "{oops", stock: 400, answered: true },
  "a body that is too large": {
    path: "/json",
    headers: json,
    body: `"${"x".repeat(200)}"`,
    stock: 413,
    answered: true,
  },
  "a range": { path: "/files/digits.txt", headers: { range: "bytes=2-4" }, stock: 206 },
  "a missing file": { path: "/files/none.txt", stock: 404, answered: true },
};

const BROKEN_STREAM = { "a stream that fails halfway": { path: "/stream/crash", stock: 200, reported: "error 200" } };

/** Where the stock handler reads `status` and `headers` from any error. */
const OF_STATUS_READERS: Record<string, HttpCase> = {
  "a declared error": { path: "/fail/declared", stock: 404, answered: true, tracked: [] },
  "a rollback after a declared error": { path: "/order/declared", stock: 404, answered: true },
  "an error with two challenges and a cookie": { path: "/fail/challenge", stock: 401, answered: true },
  "an error with a date to retry at": { path: "/fail/maintenance", stock: 503, answered: true },
  "a failure after a whole 400": { path: "/answered", stock: 400, reported: "info 400" },
  ...BROKEN_STREAM,
};

const PLAIN_STATUSES: Record<string, HttpCase> = {
  "an Error with a status": { path: "/fail/status", stock: 410, answered: true },
  "a class of the service's own with a statusCode": { path: "/fail/subclass", stock: 422, answered: true },
};

const OF_STATUS_IGNORERS: Record<string, HttpCase> = {
  "a declared error": { path: "/fail/declared", stock: 500, answered: 404, tracked: [] },
  "a page, with its length": { path: "/page", stock: 200 },
};

const OF_EXPRESS: Record<string, HttpCase> = {
  ...OF_FRAMEWORKS,
  ...OF_STATUS_READERS,
  ...PLAIN_STATUSES,
  'next("route")': { path: "/skipped", stock: 200 },
  "a range past the end": {
    path: "/files/digits.txt",
    headers: { range: "bytes=50-" },
    stock: 416,
    answered: true,
    drops: ["accept-ranges", "last-modified"],
  },
};

const { "a stated status with its challenge": _, ...OF_NEST_TOO } = OF_FRAMEWORKS;

const OF_NEST: Record<string, HttpCase> = {
  ...OF_NEST_TOO,
  "a declared error": { path: "/fail/declared", stock: 500, answered: 404 },
  "a rollback after a declared error": { path: "/order/declared", stock: 500, answered: 404 },
  "a stated status, which Nest ignores": { path: "/stated", stock: 500, answered: true },
  "an Error with a status, which Nest ignores": { path: "/fail/status", stock: 500, answered: true },
  "an object with a statusCode": { path: "/thrown/object", stock: 409, answered: true },
  "an HttpException": { path: "/thrown/exception", stock: 410, answered: true, tracked: [] },
  "an HttpException that redirects": { path: "/thrown/redirect", stock: 303 },
  "a guard's refusal": { path: "/guarded", stock: 403, answered: true, tracked: [] },
  "a crash in a middleware": { path: "/behind-middleware", stock: 500, answered: true },
  "a pipe's refusal": { path: "/number/x", stock: 400, answered: true, tracked: [] },
  "a failure after a whole 400": { path: "/answered", stock: 400, reported: "info 400" },
};

export const HTTP_TWINS: Record<string, { service: string[]; cases: Record<string, HttpCase> }> = {
  "Express 4": { service: ["express", "express4"], cases: OF_EXPRESS },
  "Express 5": { service: ["express", "express"], cases: OF_EXPRESS },
  Fastify: {
    service: ["fastify"],
    cases: {
      ...OF_FRAMEWORKS,
      ...OF_STATUS_READERS,
      ...PLAIN_STATUSES,
      "an error that is sent with a status": { path: "/sent", stock: 404, answered: true },
      "an error of @fastify/sensible": { path: "/sensible", stock: 409, answered: true },
      "the service's own not-found handler": { path: "/pages/none", stock: 404 },
      "a range past the end": {
        path: "/files/digits.txt",
        headers: { range: "bytes=50-" },
        stock: 416,
        answered: true,
      },
    },
  },
  Hono: {
    service: ["hono"],
    cases: {
      ...OF_FRAMEWORKS,
      ...OF_STATUS_IGNORERS,
      ...BROKEN_STREAM,
      "a rollback after a declared error": { path: "/order/declared", stock: 500, answered: 404 },
      "a thrown redirect": { path: "/thrown-redirect", stock: 302 },
    },
  },
  "NestJS on Express": { service: ["nest", "express"], cases: OF_NEST },
  "NestJS on Fastify": { service: ["nest", "fastify"], cases: OF_NEST },
  "node:http": { service: ["node"], cases: { ...WITH_MIDDLEWARE, ...OF_STATUS_READERS } },
  Fetch: {
    service: ["fetch"],
    cases: {
      ...OF_ALL,
      ...OF_STATUS_IGNORERS,
      ...BROKEN_STREAM,
      "redirect() of Next.js": { path: "/next-redirect", stock: 307, passedOn: true },
      "notFound() of Next.js": { path: "/next-not-found", stock: 404, passedOn: true },
      "a thrown Response": { path: "/thrown-response", stock: 402, passedOn: true },
      "a request ID of the service's own": { path: "/own-id", stock: 200 },
    },
  },
};
