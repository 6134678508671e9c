import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { expect, it } from "vitest";
import { boundary } from "../hono.js";

const app = new Hono();
boundary(app);
app.use(cors());
app.get("/private", basicAuth({ username: "ann", password: "secret", realm: "shop" }));
app.get("/gone", () => Promise.reject(new HTTPException(410, { message: "PRIVATE" })));
app.get("/moved", () => Promise.reject(new HTTPException(302, { res: Response.redirect("http://localhost/new") })));
app.get("/json", (c) => c.json({ ok: true }, 201));
app.route(
  "/child",
  new Hono().get("/", () => Promise.reject(new HTTPException(409))),
);

it("keeps an HTTPException's status, and its text to itself", async () => {
  expect(await (await app.request("/gone")).json()).toMatchObject({
    status: 410,
    message: "The resource was not found.",
  });
  expect(await (await app.request("/child")).json()).toMatchObject({ status: 409, code: "CONFLICT" });
});

it("keeps the challenge of Basic authentication", async () => {
  expect((await app.request("/private")).headers.get("www-authenticate")).toBe('Basic realm="shop"');
});

it("leaves a thrown redirect and a success as they are, with the ID", async () => {
  const responses = await Promise.all(["/moved", "/json"].map((path) => app.request(`${path}?trace_id=a`)));
  expect(responses.map(({ status, headers }) => `${status} ${headers.get("x-request-id")}`)).toEqual([
    "302 a",
    "201 a",
  ]);
});

it("answers an unknown route, with the headers of middleware", async () => {
  const { status, headers } = await app.request("/none");
  expect([status, headers.get("x-error-code"), headers.get("access-control-allow-origin")]).toEqual([
    404,
    "NOT_FOUND",
    "*",
  ]);
});

it("lets the handlers that the app had before go first", async () => {
  const own = new Hono()
    .notFound((c) => c.text("page", 404))
    .onError((error, c) => (error instanceof RangeError ? c.text("own", 418) : Promise.reject(error)));
  boundary(own);
  own.get("/own", () => Promise.reject(new RangeError())).get("/", () => Promise.reject(new HTTPException(409)));
  const bodies = await Promise.all(["/none", "/own", "/"].map(async (path) => (await own.request(path)).text()));
  expect(bodies).toEqual(["page", "own", expect.stringContaining('"code":"CONFLICT"')]);
});

it("shows an HTTPException's text where asked", async () => {
  const exposing = new Hono();
  boundary(exposing, { expose: true });
  exposing.get("/", () => Promise.reject(new HTTPException(410, { message: "Sold out." })));
  expect(await (await exposing.request("/")).json()).toMatchObject({ message: "Sold out." });
});
