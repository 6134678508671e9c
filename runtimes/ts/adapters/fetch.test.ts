import { expect, it } from "vitest";
import { boundary } from "../http.js";
import { recorder } from "../testing/loopback.js";

const request = () => new Request("http://localhost/?trace_id=a");

it("passes further arguments on, and gives the ID to a response whose headers are immutable", async () => {
  const handler = boundary((_, target: string) => Response.redirect(target));
  const { status, headers } = await handler(request(), "http://localhost/new");
  expect([status, headers.get("location"), headers.get("x-request-id")]).toEqual([302, "http://localhost/new", "a"]);
});

it("passes a caller's hanging up on to the body, and reports nothing", async () => {
  const { reports, onError } = recorder();
  const reasons: unknown[] = [];
  const body = new ReadableStream({ cancel: (reason) => void reasons.push(reason) });
  const reader = (await boundary(() => new Response(body), { onError })(request())).body?.getReader();
  await Promise.all([reader?.read(), reader?.cancel("left")]);
  expect([reasons, reports]).toEqual([["left"], []]);
});

it("answers a handler that returns no response", async () => {
  expect((await boundary((() => {}) as never, { onError: recorder().onError })(request())).status).toBe(500);
});
