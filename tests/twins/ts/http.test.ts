import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { expectAlike } from "./testing/http.js";
import { HTTP_TWINS, UPLOAD } from "./testing/http-cases.js";
import { newTrace, type Service, startService } from "./testing/service.js";

describe.each(Object.entries(HTTP_TWINS))("%s, with errwire and without", (name, { service, cases }) => {
  let stock: Service;
  let ours: Service;
  beforeAll(async () => {
    [stock, ours] = await Promise.all([startService(service, false), startService(service, true)]);
  });
  afterAll(() => {
    for (const twin of [stock, ours]) twin?.stop();
  });

  it.each(Object.entries(cases))("is alike for %s", (_, asked) => expectAlike(stock, ours, asked));

  if (name !== "Fetch") {
    it("is alike for a WebSocket", async () => {
      for (const { port } of [stock, ours]) {
        const socket = new WebSocket(`ws://127.0.0.1:${port}/echo`);
        await once(socket, "open");
        socket.send("tea");
        expect(`${await once(socket, "message")}`).toMatch(/^tea,/);
        socket.close(1000);
        expect((await once(socket, "close"))[0]).toBe(1000);
      }
    });
  }

  it.each([
    ["in the middle of an upload", `POST /upload`, UPLOAD.body?.slice(0, 100)],
    ["in the middle of a stream", "GET /stream/whole", ""],
  ])("sees no server fault in a caller who hangs up %s", async (_, line, part) => {
    const { traceId, traceparent } = newTrace();
    const head = part ? `Content-Type: ${UPLOAD.headers?.["content-type"]}\r\nContent-Length: 9999\r\n` : "";
    const socket = connect(ours.port, "127.0.0.1");
    // The server answers an expectation once it has the request.
    socket.write(`${line} HTTP/1.1\r\nHost: a\r\ntraceparent: ${traceparent}\r\n${head}`);
    socket.write(part ? `Expect: 100-continue\r\n\r\n${part}` : "\r\n");
    await once(socket, "data");
    socket.destroy();
    await vi.waitFor(async () => expect((await ours.seen(traceId)).spans).toBeDefined(), 20_000);
    await sleep(150);
    expect((await ours.seen(traceId)).reports ?? ["info 499"]).toEqual(["info 499"]);
  });
});
