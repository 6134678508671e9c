import { expect, it } from "vitest";
import { fromHttp } from "../../http.js";
import { encode, FailedInvocationError } from "../../index.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";

const json = encode(new OrderNotFoundError({ orderId: "42" }), { audience: "public" });
const bytes = new TextEncoder().encode(json);

it.each([
  ["text", json],
  ["text with a byte-order mark", `\ufeff${json}`],
  ["a Buffer", Buffer.from(json)],
  ["an ArrayBuffer", bytes.buffer],
  ["parsed JSON", JSON.parse(json)],
])("restores the class from a body as %s", (_, body) => {
  expect(fromHttp({ status: 404, body }, { catalogs: [catalog] })).toBeInstanceOf(OrderNotFoundError);
});

it("goes by the status and the headers where the body is missing, vast or no JSON", () => {
  const circular = {};
  circular.self = circular;
  for (const body of [undefined, null, "x".repeat(2 ** 21), circular, new ReadableStream()]) {
    const error = fromHttp({ status: 502, headers: [["Retry-After", "2"]], body });
    expect(error).toBeInstanceOf(FailedInvocationError);
    expect(error).toMatchObject({ retryAfterMs: 2000, remote: true });
  }
});

it("says what was called, without query or credentials, behind what a relay had called", () => {
  const url = "https://ann:PRIVATE@orders.example:8443/orders/42?token=PRIVATE#PRIVATE";
  const first = fromHttp({ status: 404, body: json, method: "get", url });
  expect(first.context).toEqual({ call: "GET orders.example:8443/orders/42" });
  const relayed = fromHttp({ status: 404, body: encode(first), url: new URL("http://gateway.example/v1") });
  expect(relayed.context.call).toBe("gateway.example/v1 -> GET orders.example:8443/orders/42");
  expect(relayed.stackTrace).toBe(first.stackTrace);
  expect(JSON.stringify(first)).toBe(JSON.stringify(fromHttp({ status: 404, body: json })));
});
