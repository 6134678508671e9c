import { Code, ConnectError, createClient, type Interceptor, type ServiceImpl } from "@connectrpc/connect";
import { connectNodeAdapter, createConnectTransport } from "@connectrpc/connect-node";
import { expect, it, vi } from "vitest";
import { boundary, clientInterceptor, fromConnectError } from "../../connect.js";
import { fromResponse, toResponse } from "../../http.js";
import { BadRequestError, find, TimeoutError, UnavailableError } from "../../index.js";
import { withCorrelationId } from "../../logging.js";
import { closedPort, recorder, rejection, serve } from "../../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";
import { Orders } from "../../testing/rpc-service.js";
import { serveConnect } from "../../testing/subjects.js";

type Handlers = Partial<ServiceImpl<typeof Orders>>;

const notFound = new OrderNotFoundError({ orderId: "42" });
const restoring = clientInterceptor({ catalogs: [catalog] });

const clientOf = (baseUrl: string, ...interceptors: Interceptor[]) =>
  createClient(Orders, createConnectTransport({ baseUrl, httpVersion: "2", interceptors }));

async function start(handlers: Handlers) {
  const { reports, onError } = recorder();
  const url = await serveConnect((router) => router.service(Orders, handlers), boundary({ onError }));
  return { reports, client: clientOf(url, restoring) };
}

async function* one() {
  yield { value: "a" };
}

async function drain(messages: AsyncIterable<unknown>): Promise<unknown[]> {
  const all: unknown[] = [];
  for await (const message of messages) all.push(message);
  return all;
}

it("restores the class from every kind of call, under the caller's ID", async () => {
  async function* stream() {
    yield* one();
    throw notFound;
  }
  const reject = () => Promise.reject(notFound);
  const { client, reports } = await start({ get: reject, collect: reject, list: stream, chat: stream });
  const calls: (() => Promise<unknown>)[] = [
    () => client.get({}),
    () => client.collect(one()),
    () => drain(client.list({})),
    () => drain(client.chat(one())),
  ];
  for (const call of calls) {
    const error = await rejection(withCorrelationId("job-1", call));
    expect(error).toMatchObject({ code: Code.NotFound });
    expect(fromConnectError(error)).toBeInstanceOf(OrderNotFoundError);
    expect(find(error, OrderNotFoundError)?.correlationId).toBe("job-1");
    expect(fromConnectError(error).context.call).toMatch(/^POST 127\.0\.0\.1:\d+\/test\.Orders\/\w+$/);
    expect(fromConnectError(error).stackTrace).toContain("server.test.ts");
  }
  expect(reports.map(({ path }) => path)).toEqual(["Get", "Collect", "List", "Chat"].map((it) => `/test.Orders/${it}`));
});

it("keeps the code of a handler's own ConnectError, and its text to itself", async () => {
  const { client, reports } = await start({
    get: () => Promise.reject(new ConnectError("PRIVATE", Code.PermissionDenied)),
  });
  expect(await rejection(client.get({}))).toMatchObject({
    code: Code.PermissionDenied,
    rawMessage: "Permission was denied.",
  });
  expect(reports).toMatchObject([{ status: 403, error: { message: expect.stringContaining("PRIVATE") } }]);
});

it("takes a client's ConnectError for a dependency's, with the interceptor or without", async () => {
  const denied = () => new ConnectError("PRIVATE", Code.Unauthenticated, { secret: "PRIVATE" });
  async function* list() {
    yield* one();
    throw denied();
  }
  const url = await serveConnect((router) => router.service(Orders, { get: () => Promise.reject(denied()), list }));
  for (const dependency of [clientOf(url), clientOf(url, restoring)]) {
    const { client } = await start({ get: () => dependency.get({}), list: () => dependency.list({}) });
    for (const error of [await rejection(client.get({})), await rejection(drain(client.list({})))]) {
      expect(fromConnectError(error).code).toBe("DOWNSTREAM_ERROR");
      expect(ConnectError.from(error).metadata.has("secret")).toBe(false);
    }
    expect(toResponse(await rejection(dependency.get({})), recorder()).status).toBe(502);
  }
});

it("gives a deadline and a refused connection their categories, as a dependency's errors", async () => {
  const url = await serveConnect((router) => router.service(Orders, { get: () => new Promise<never>(() => {}) }));
  const late = await rejection(clientOf(url, restoring).get({}, { timeoutMs: 30 }));
  expect(fromConnectError(late)).toBeInstanceOf(TimeoutError);
  expect(await toResponse(late, recorder()).json()).toMatchObject({ code: "DOWNSTREAM_TIMEOUT" });
  const refused = fromConnectError(await rejection(clientOf(await closedPort(), restoring).get({})));
  expect(refused).toBeInstanceOf(UnavailableError);
  expect(refused.cause).toMatchObject({ code: "ECONNREFUSED" });
});

it("closes a stream that the caller leaves, and reports no fault", async () => {
  let closed = false;
  const { client, reports } = await start({
    async *list() {
      try {
        for (;;) yield await new Promise<{ value: string }>((done) => setTimeout(done, 5, { value: "a" }));
      } finally {
        closed = true;
      }
    },
  });
  const caller = new AbortController();
  await client.list({}, { signal: caller.signal })[Symbol.asyncIterator]().next();
  caller.abort();
  await vi.waitFor(() => expect(closed).toBe(true), 10_000);
  expect(reports.filter(({ severity }) => severity !== "info")).toEqual([]);
});

it("leaves a malformed JSON body to Connect, whose answer restores as BadRequest", async () => {
  const url = await serve(connectNodeAdapter({ routes: (it) => it.service(Orders, {}), interceptors: [boundary()] }));
  const init = { method: "POST", body: "{oops", headers: { "content-type": "application/json" } };
  expect(await fromResponse(await fetch(`${url}/test.Orders/Get`, init))).toBeInstanceOf(BadRequestError);
});
