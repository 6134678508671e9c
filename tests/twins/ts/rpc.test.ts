import { once } from "node:events";
import { constants } from "node:http2";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { call, expectAlike, LIST, open, RPC_TWINS } from "./testing/rpc.js";
import { newTrace, type Service, startService } from "./testing/service.js";

describe.each(Object.entries(RPC_TWINS))("%s, with errwire and without", (name, { service, cases }) => {
  let stock: Service;
  let ours: Service;
  beforeAll(async () => {
    [stock, ours] = await Promise.all([startService(service, false), startService(service, true)]);
  });
  afterAll(() => {
    for (const twin of [stock, ours]) twin?.stop();
  });

  it.each(Object.entries(cases))("is alike for %s", (_, asked) => expectAlike(stock, ours, asked));

  it("sees no server fault in a caller who hangs up", async () => {
    const { traceId, traceparent } = newTrace();
    const stream = open(ours, { path: LIST, kind: "endless" }, traceparent);
    await once(stream, "data");
    stream.close(constants.NGHTTP2_CANCEL);
    await vi.waitFor(async () => expect((await ours.seen(traceId)).reports).toEqual(["info 499"]), 20_000);
  });

  if (name === "grpc-js") {
    it("is alike for a health check beside two open watchers", async () => {
      for (const twin of [stock, ours]) {
        await Promise.all([1, 2].map(() => once(open(twin, { path: "/grpc.health.v1.Health/Watch" }), "data")));
        const serving = { code: 0, messages: "00000000020801" };
        expect(await call(twin, { path: "/grpc.health.v1.Health/Check", stock: 0 })).toMatchObject(serving);
      }
    });
  }
});
