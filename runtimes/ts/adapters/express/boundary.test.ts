import express5, { type ErrorRequestHandler } from "express";
import { describe, expect, it } from "vitest";
import { boundary } from "../../express.js";
import { currentCorrelationId } from "../../logging.js";
import { express4 } from "../../testing/http-subjects.js";
import { recorder, serve } from "../../testing/loopback.js";
import { CustomerNotFoundError } from "../../testing/orders.errors.js";

const reject = () => Promise.reject(new CustomerNotFoundError());
const codeAt = async (url: string, init?: RequestInit) => (await fetch(url, init)).headers.get("x-error-code");

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  it("catches rejections in routers, parameter callbacks and error handlers, also when it is added last", async () => {
    const app = express();
    const rethrow: ErrorRequestHandler = (_error, _request, _response, _next) => reject();
    app.use("/router", express.Router().get("/", reject));
    app.param("id", reject).get("/param/:id", (_, response) => response.end());
    app.get("/handler", () => Promise.reject(new Error("first")), rethrow);
    boundary(app);
    const url = await serve(app);
    for (const path of ["router", "param/1", "handler"])
      expect(await codeAt(`${url}/${path}`)).toBe("orders/CUSTOMER_NOT_FOUND");
  });

  it("answers an unknown route, an undecodable path and a body that is too large", async () => {
    const app = express();
    boundary(app);
    app.post("/:id", express.text({ limit: 1 }), (_, response) => response.end());
    const url = await serve(app);
    expect(await codeAt(url)).toBe("NOT_FOUND");
    expect(await codeAt(`${url}/%E0`, { method: "POST" })).toBe("BAD_REQUEST");
    expect(await (await fetch(`${url}/1`, { method: "POST", body: "long" })).json()).toMatchObject({ status: 413 });
  });

  it("holds the ID behind middleware that loses the async context", async () => {
    const app = express();
    const waiting: (() => void)[] = [];
    boundary(app);
    app.use((_request, _response, next) => {
      if (waiting.push(next) === 2) for (const resume of waiting) resume();
    });
    app.get("/", (_, response) => response.end(currentCorrelationId()));
    const url = await serve(app);
    const echo = async (id: string) => (await fetch(url, { headers: { "x-request-id": id } })).text();
    expect(await Promise.all([echo("a"), echo("b")])).toEqual(["a", "b"]);
  });

  it("catches a rejection in a mounted app", async () => {
    const app = express().use("/v1", express().get("/", reject));
    boundary(app);
    expect(await codeAt(`${await serve(app)}/v1`)).toBe("orders/CUSTOMER_NOT_FOUND");
  });

  it("keeps a stated status and its caching for a foreign error, and for no declared one", async () => {
    const app = express();
    const thrown = [
      new Error(),
      new CustomerNotFoundError(),
      Object.assign(new Error(), { status: 401, response: {} }),
    ];
    boundary(app, { onError() {} });
    app.get("/:at", (request, response, next) => {
      response.status(409).set("Cache-Control", "max-age=9");
      next(thrown[Number(request.params.at)]);
    });
    const url = await serve(app);
    const responses = await Promise.all(thrown.map((_, at) => fetch(`${url}/${at}`)));
    expect(responses.map(({ status, headers }) => `${status} ${headers.get("cache-control")}`)).toEqual([
      "409 max-age=9",
      "404 no-store",
      "409 max-age=9",
    ]);
  });

  it("answers for a mounted app, and leaves its unknown routes to the parent", async () => {
    const { reports, onError } = recorder();
    const child = express().get("/fail", reject);
    boundary(child, { onError });
    const url = await serve(express().use("/v1", child, (_, response) => response.end("parent")));
    expect(await codeAt(`${url}/v1/fail`)).toBe("orders/CUSTOMER_NOT_FOUND");
    expect(await (await fetch(`${url}/v1/other`)).text()).toBe("parent");
    expect(reports).toMatchObject([{ path: "/v1/fail" }]);
  });
});

it("says how it is used where it is taken for middleware", () => {
  expect(() => boundary({} as never)).toThrow("boundary(app, options)");
});
