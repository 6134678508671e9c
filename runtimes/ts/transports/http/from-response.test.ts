import { once } from "node:events";
import { expect, it } from "vitest";
import { fromResponse } from "../../http.js";
import { encode, FailedInvocationError, UnavailableError } from "../../index.js";
import { serve } from "../../testing/loopback.js";
import { catalog, OrderNotFoundError } from "../../testing/orders.errors.js";

async function answerWith(status: number, type: string, body: string) {
  const url = await serve((_, response) => response.writeHead(status, { "content-type": type }).end(body));
  return fromResponse(await fetch(url), { catalogs: [catalog] });
}

it("gives a 502 with an HTML body by its status, with a bounded excerpt", async () => {
  const error = await answerWith(502, "text/html", `<html>${"x".repeat(100_000)}`);
  expect(error).toBeInstanceOf(FailedInvocationError);
  expect(error.context).toEqual({
    body: `<html>${"x".repeat(506)}`,
    content_type: "text/html",
    call: expect.stringMatching(/^127\.0\.0\.1:\d+\/$/),
  });
});

it("gives an empty body by its status and headers", async () => {
  const url = await serve((_, response) => response.writeHead(503, { "retry-after": "7", "x-request-id": "a" }).end());
  const error = await fromResponse(await fetch(url));
  expect(error).toBeInstanceOf(UnavailableError);
  expect(error).toMatchObject({ retryAfterMs: 7000, correlationId: "a", remote: true });
});

it("reads a problem document whatever the letter case of its type", async () => {
  const error = await answerWith(
    403,
    "Application/Problem+JSON; charset=UTF-8",
    '{"type":"urn:broke","detail":"Pay."}',
  );
  expect(error).toMatchObject({ category: "Forbidden", code: "urn:broke", message: "Pay." });
});

it("keeps a later version's code, category and member, and large integers", async () => {
  const body = '{"code":"ADDED_LATER","category":"NewKind","extra":1,"details":{"id":9007199254740993}}';
  const relayed = JSON.parse(encode(await answerWith(409, "application/json", body)));
  expect(relayed).toMatchObject({
    code: "ADDED_LATER",
    category: "NewKind",
    extra: 1,
    details: { id: "9007199254740993" },
  });
});

it("restores a body of exactly 1 MiB, and none that is longer", async () => {
  const body = encode(new OrderNotFoundError({ orderId: "42" }));
  expect(await answerWith(404, "application/json", body.padEnd(2 ** 20))).toBeInstanceOf(OrderNotFoundError);
  expect((await answerWith(404, "application/json", body.padEnd(2 ** 20 + 1))).context.unreadable).toContain("1 MiB");
});

it.each([
  ["floods", "x".repeat(65_536), 60_000, "1 MiB"],
  ["trickles", "x", 50, "did not end within 50 ms"],
])("hangs up on a body that %s without end", async (_, chunk, bodyTimeoutMs, reason) => {
  let closed: Promise<unknown> | undefined;
  const url = await serve((_, response) => {
    response.writeHead(500);
    const timer = setInterval(() => response.write(chunk), 1);
    closed = once(response, "close").then(() => clearInterval(timer));
  });
  const error = await fromResponse(await fetch(url), { bodyTimeoutMs });
  expect(error).toMatchObject({ status: 500, context: { unreadable: expect.stringContaining(reason) } });
  await closed;
});

it("says so where the body breaks off, or was read before", async () => {
  const url = await serve((_, response) => response.writeHead(500).write("{", () => response.destroy()));
  expect((await fromResponse(await fetch(url))).context.unreadable).toContain("broke off");
  const used = new Response("gone", { status: 404 });
  await used.text();
  expect(await fromResponse(used)).toMatchObject({ status: 404, context: { unreadable: "the body was already read" } });
});
