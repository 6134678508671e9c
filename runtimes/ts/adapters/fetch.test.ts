import { describe, expect, it } from "vitest";
import { boundary } from "../http.js";
import { recorder } from "../testing/loopback.js";

const request = () => new Request("http://localhost/?trace_id=a");

it("passes further arguments on, and gives the ID to a response whose headers are immutable", async () => {
  const handler = boundary((_, target: string) => Response.redirect(target));
  const { status, headers } = await handler(request(), "http://localhost/new");
  expect([status, headers.get("location"), headers.get("x-request-id")]).toEqual([302, "http://localhost/new", "a"]);
});

/** Other platforms' streams do not tell of their end. */
const asElsewhere = (body: ReadableStream) => ({ getReader: () => body.getReader() });

describe.each([
  ["on Node", (body: ReadableStream) => new Response(body)],
  ["elsewhere", (body: ReadableStream) => Object.defineProperty(new Response(), "body", { value: asElsewhere(body) })],
])("a streamed body %s", (_, respondWith) => {
  it("hears of a caller's hanging up, which is not reported", async () => {
    const { reports, onError } = recorder();
    const reasons: unknown[] = [];
    const body = new ReadableStream({ cancel: (reason) => void reasons.push(reason) });
    const reader = (await boundary(() => respondWith(body), { onError })(request())).body?.getReader();
    await Promise.all([reader?.read(), reader?.cancel("left")]);
    expect([reasons, reports]).toEqual([["left"], []]);
  });

  it("is reported once where it fails, and still fails", async () => {
    const { reports, onError } = recorder();
    const failure = new Error("the cursor is gone");
    const body = new ReadableStream({ pull: (controller) => controller.error(failure) }, { highWaterMark: 0 });
    const response = await boundary(() => respondWith(body), { onError })(request());
    await expect(response.body?.getReader().read()).rejects.toBe(failure);
    expect(reports).toMatchObject([{ thrown: failure, status: 200, severity: "error", correlationId: "a" }]);
  });
});

it("hands on the handler's own response on Node", async () => {
  const response = Response.json({ id: 7 });
  expect(await boundary(() => response)(request())).toBe(response);
});

it("answers a handler that returns no response", async () => {
  expect((await boundary((() => {}) as never, { onError: recorder().onError })(request())).status).toBe(500);
});
