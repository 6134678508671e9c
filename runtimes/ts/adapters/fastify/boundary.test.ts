import Fastify, { type FastifyInstance } from "fastify";
import { expect, it, onTestFinished } from "vitest";
import { boundary } from "../../fastify.js";
import { fromResponse } from "../../http.js";
import { ValidationFailedError } from "../../index.js";
import { recorder } from "../../testing/loopback.js";
import { CustomerNotFoundError } from "../../testing/orders.errors.js";

function start(options: Parameters<typeof boundary>[1], routes: (app: FastifyInstance) => unknown): Promise<string> {
  const app = Fastify({ bodyLimit: 64, forceCloseConnections: true });
  boundary(app, options);
  routes(app);
  onTestFinished(() => app.close());
  return app.listen({ host: "127.0.0.1", port: 0 });
}

const post = (url: string, body: string, type = "application/json") =>
  fetch(url, { method: "POST", body, headers: { "content-type": type } });

it("answers a schema's errors with violations", async () => {
  const items = { type: "array", items: { type: "object", required: ["sku"] } };
  const schema = { body: { type: "object", properties: { items } } };
  const url = await start({}, (app) => app.post("/", { schema }, () => "ok"));
  const error = await fromResponse(await post(url, '{"items":[{}]}'));
  expect(error).toBeInstanceOf(ValidationFailedError);
  expect(error.violations).toMatchObject([{ field: "items[0].sku", code: "required" }]);
});

it("keeps the status of Fastify's own errors, and of a plugin's", async () => {
  const url = await start({}, (app) =>
    app.post("/", () => Promise.reject(Object.assign(new Error("slow down"), { statusCode: 429 }))),
  );
  const responses = [fetch(`${url}/none`), post(url, "1".repeat(65)), post(url, "1", "text/csv"), post(url, "1")];
  const bodies = await Promise.all(responses.map(async (response) => (await response).json()));
  expect(bodies.map(({ status, code }) => `${status} ${code}`)).toEqual([
    "404 NOT_FOUND",
    "413 BAD_REQUEST",
    "415 BAD_REQUEST",
    "429 TOO_MANY_REQUESTS",
  ]);
});

it("answers for an encapsulated plugin, whatever the route's response schema says", async () => {
  const schema = { response: { 404: { type: "object", properties: { other: { type: "string" } } } } };
  const url = await start({}, (app) =>
    app.register(async (child) => child.get("/", { schema }, () => Promise.reject(new CustomerNotFoundError()))),
  );
  expect(await (await fetch(url)).json()).toMatchObject({ code: "CUSTOMER_NOT_FOUND" });
});

it("leaves the not-found handler to the app where asked", async () => {
  const url = await start({ notFound: false }, (app) =>
    app.setNotFoundHandler((_, reply) => reply.code(200).send("page")),
  );
  expect(await (await fetch(url)).text()).toBe("page");
});

it.each(["/raw", "/hijacked", "/web"])("reports and aborts %s when it fails halfway", async (path) => {
  const { reports, onError } = recorder();
  const fail = () => new Promise<never>((_, reject) => setTimeout(reject, 30, new Error("halfway")));
  const url = await start({ onError }, (app) => {
    app.get("/raw", (_, reply) => reply.raw.write("start") && fail());
    app.get("/hijacked", (_, reply) => reply.hijack().raw.write("start") && fail());
    app.get("/web", () => new ReadableStream({ start: (it) => it.enqueue(Buffer.from("start")), pull: fail }));
  });
  await expect((await fetch(url + path)).text()).rejects.toThrow("terminated");
  expect(reports).toMatchObject([{ severity: "error", error: { message: "halfway" } }]);
});

it("reports a handler that fails after it has sent its whole answer", async () => {
  const { reports, onError } = recorder();
  const url = await start({ onError }, (app) =>
    app.get("/", async (_, reply) => {
      reply.send("done");
      throw new Error("afterwards");
    }),
  );
  expect(await (await fetch(url)).text()).toBe("done");
  expect(reports).toMatchObject([{ severity: "error", status: 200, error: { message: "afterwards" } }]);
});

it("lets an error handler of the service's own go first, whether it was set before or after", async () => {
  const own = (error, _, reply) => (error instanceof RangeError ? reply.code(418).send("own") : Promise.reject(error));
  for (const order of [1, -1]) {
    const app = Fastify({ allowErrorHandlerOverride: false });
    const steps = [() => app.setErrorHandler(own), () => boundary(app)];
    for (const step of order > 0 ? steps : steps.reverse()) step();
    app.get("/own", () => Promise.reject(new RangeError())).get("/", () => Promise.reject(new CustomerNotFoundError()));
    expect((await app.inject("/own")).body).toBe("own");
    expect((await app.inject("/")).json()).toMatchObject({ code: "CUSTOMER_NOT_FOUND" });
  }
});

it("leaves room for a not-found handler of the service's own", async () => {
  const url = await start({}, (app) => app.setNotFoundHandler((_, reply) => reply.code(404).send("page")));
  expect(await (await fetch(url)).text()).toBe("page");
});

it("sends no text of an onSend hook that fails on the answer too", async () => {
  const { reports, onError } = recorder();
  const url = await start({ onError }, (app) =>
    app.addHook("onSend", () => Promise.reject(new Error("PRIVATE"))).get("/", () => "ok"),
  );
  expect(await (await fetch(url)).json()).toMatchObject({ status: 500, message: "An unknown error occurred." });
  expect(reports).toHaveLength(1);
});

it("keeps the status that a formatter gives to schema errors, and the name of a handler", async () => {
  const names: string[] = [];
  const schemaErrorFormatter = () => Object.assign(new Error("Wrong."), { statusCode: 422 });
  const url = await start({}, (app) =>
    app
      .addHook("onRoute", ({ handler }) => void names.push(handler.name))
      .post("/", { schema: { body: { type: "object" } }, schemaErrorFormatter }, function create() {}),
  );
  expect(await (await post(url, "1")).json()).toMatchObject({ status: 422, code: "VALIDATION_FAILED" });
  expect(names).toEqual(["create"]);
});

it("shows what Fastify would have shown of a 4xx, where asked", async () => {
  const url = await start({ expose: true }, (app) =>
    app.get("/", (_, reply) => reply.code(403).send(new Error("No."))),
  );
  const messageAt = async (path: string) => (await (await fetch(url + path)).json()).message;
  expect([await messageAt("/"), await messageAt("/none")]).toEqual(["No.", "Route GET:/none not found"]);
});
