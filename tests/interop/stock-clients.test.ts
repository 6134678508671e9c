import { once } from "node:events";
import { connect } from "node:http2";
import { describe, expect, it } from "vitest";
import { type Call, callOf, type Plan, type StockStatus } from "./testing/peer.js";
import { usePeers } from "./testing/peers.js";
import { FAIL } from "./testing/ts/service.js";

const { languages, peer } = usePeers();
const stockClients = languages.filter((language) => language !== "ts");

// How much of a long message stays is up to each runtime.
const HARD: [name: string, plan: Plan, start: string][] = [
  [
    "64 causes and a message of 100 KB",
    { do: "raise", category: "Conflict", text: "x", times: 100_000, causes: 64 },
    "x".repeat(100),
  ],
  ["2,000 times 界", { do: "raise", category: "Conflict", text: "界", times: 2000 }, "界".repeat(100)],
  ["disk 95% full", { do: "raise", category: "Conflict", text: "disk 95% full" }, "disk 95% full"],
  [
    "text that looks percent-encoded",
    { do: "raise", category: "Conflict", text: "a%20b %zz\r\n😀" },
    "a%20b %zz\r\n😀",
  ],
];

/** The size of all that ends a call, as HTTP/2 counts it. */
async function trailerSize({ target, request }: Call): Promise<number> {
  const session = connect(`http://${target}`);
  const stream = session.request({
    ":method": "POST",
    ":path": FAIL.path,
    "content-type": "application/grpc",
    te: "trailers",
  });
  const blocks: object[] = [];
  for (const event of ["response", "trailers"]) stream.on(event, (block) => blocks.push(block));
  const message = FAIL.requestSerialize(request);
  const prefix = Buffer.alloc(5);
  prefix.writeUInt32BE(message.length, 1);
  await once(stream.end(Buffer.concat([prefix, message])).resume(), "close");
  session.close();
  expect(blocks.at(-1)).toHaveProperty("grpc-status-details-bin");
  return Object.entries(blocks.at(-1)).reduce((sum, [name, value]) => sum + name.length + String(value).length + 32, 0);
}

describe.each(languages)("the server in %s", (server) => {
  describe.each(["public", "internal"] as const)("for the %s audience", (audience) => {
    const call = (via: Call["via"], plan: Plan) => ({
      ...callOf(peer(server), via, audience, plan),
      headers: { "x-request-id": "req-1" },
    });

    describe.each(stockClients)("is read by a stock client in %s", (client) => {
      it("with the standard details", async () => {
        expect(await peer(client).call(call("stock", { do: "decline" }))).toEqual({
          code: 9,
          message: "The payment of 9007199254740993 was declined.",
          details: {
            "google.rpc.ErrorInfo": {
              reason: "PAYMENT_DECLINED",
              domain: "billing",
              metadata: { amount: "9007199254740993", at: "2026-01-31T08:00:00.123Z", tries: "[1,2]", final: "true" },
            },
            "google.rpc.RequestInfo": { requestId: "req-1" },
            "google.rpc.Help": {
              links: [{ description: "Use another card.", url: "https://example.com/errors/billing#PAYMENT_DECLINED" }],
            },
            ...(audience === "internal" && { "errwire.v1.ErrorDescription": null }),
          },
        });
      });

      it.each(HARD)("with %s", async (_, plan, start) => {
        const { code, message, details } = await peer(client).call<StockStatus>(call("stock", plan));
        expect([code, message.slice(0, start.length)]).toEqual([10, start]);
        expect(Buffer.byteLength(message)).toBeLessThanOrEqual(512);
        expect(message).not.toContain("\ufffd");
        expect(details).toMatchObject({
          "google.rpc.ErrorInfo": { reason: "CONFLICT" },
          "google.rpc.RequestInfo": { requestId: "req-1" },
        });
      });
    });

    it.each(HARD)("keeps its trailers under 7 KiB with %s", async (_, plan) => {
      expect(await trailerSize(call("grpc", plan))).toBeLessThan(7 * 1024);
    });
  });

  it.each(languages)("keeps the root of 64 causes for errwire's client in %s", async (client) => {
    const { description } = await peer(client).call(callOf(peer(server), "grpc", "internal", HARD[0][1]));
    let root = description;
    while (root.causes) [root] = root.causes;
    expect([description.truncated, root.message]).toEqual([true, "cause 0"]);
  });
});
