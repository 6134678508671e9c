import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT, run } from "../testing/user-project.js";
import { callOf, type Peer } from "./testing/peer.js";
import { asExpectedIn, comparable, usePeers, withCallersStack } from "./testing/peers.js";

const { languages, peer, alike } = usePeers();

const PUBLIC = {
  category: "FailedPrecondition",
  status: 402,
  domain: "billing",
  code: "PAYMENT_DECLINED",
  message: "The payment of 9007199254740993 was declined.",
  retryable: false,
  details: { amount: "9007199254740993", at: "2026-01-31T08:00:00.123Z", tries: [1, 2], final: true },
  correlation_id: "req-1",
  hint: "Use another card.",
  help_url: "https://example.com/errors/billing#PAYMENT_DECLINED",
};
const COMPUTED = ["9007199254740994", "1769846400123", "3", "false"];
const FRAME = {
  ts: /ts.plan\.ts:\d+/,
  go: /peer\/plan\.go:\d+/,
  python: /plan\.py", line \d+/,
  java: /Plan\.java:\d+/,
  rust: /src.plan\.rs:\d+/,
};

const WAYS = [
  { way: "HTTP", via: "http", headers: {} },
  { way: "HTTP as a problem", via: "http", headers: { accept: "application/problem+json" } },
  { way: "gRPC", via: "grpc", headers: {} },
] as const;

const callTo = ({ addresses }: Peer, via: "http" | "grpc", audience: "public" | "internal") =>
  via === "http" ? `GET ${addresses.http[audience]}/fail` : `POST ${addresses.grpc[audience]}/interop.Peer/Fail`;

it("the peers' generated errors are fresh", async () => {
  const check = [join(ROOT, "dist/cli/errwire.js"), "generate", "--check"];
  expect(await run(join(import.meta.dirname, "testing"), process.execPath, ...check)).toContain("up to date");
});

describe.each(languages)("every client restores from the server in %s", (server) => {
  describe.each(WAYS)("over $way", ({ via, headers }) => {
    const call = (audience, plan) => ({ ...callOf(peer(server), via, audience, plan), headers, id: "req-1" });

    it("the generated type with its typed causes and the origin's stack", async () => {
      const { type, computed, description } = await alike((client) => client.call(call("internal", { do: "decline" })));
      expect([type, computed]).toEqual(["PaymentDeclinedError", [...COMPUTED, "8"]]);
      expect(description.stack_trace).toMatch(FRAME[server]);
      expect(comparable(description)).toMatchObject({
        ...PUBLIC,
        context: { bank: "north" },
        causes: [{ code: "ACCOUNT_LOCKED", operations: ["charge"], causes: [{ message: "row 7 is locked" }] }],
      });
    });

    it("the generated type from the public view, with nothing more than the call", async () => {
      const restored = await alike((client) => client.call(call("public", { do: "decline" })).then(withCallersStack));
      const context = { call: callTo(peer(server), via, "public") };
      const description = { ...PUBLIC, context, stack_trace: "<the caller's>" };
      expect(restored).toEqual({ type: "PaymentDeclinedError", computed: COMPUTED, description });
    });

    it("nothing from a success", async () => {
      expect(await alike((client) => client.call(call("public", { do: "succeed" })))).toBeNull();
    });
  });

  it("the identity of an error from the answer to HEAD", async () => {
    const call = { ...callOf(peer(server), "http", "public", { do: "decline" }), method: "HEAD", id: "req-1" };
    const description = await alike(async (client) => withCallersStack(await client.call(call)).description);
    expect(description).toMatchObject({ domain: "billing", code: "PAYMENT_DECLINED", correlation_id: "req-1" });
  });
});

it.each(["http", "grpc"] as const)("an error that passes through every language over %s loses nothing", async (via) => {
  const first = callOf(peer("ts"), via, "internal", { do: "decline" });
  const last = languages.reduce((call, relay) => callOf(peer(relay), via, "internal", { do: "call", call }), first);
  const relayed = await alike((client) => client.call({ ...last, id: "req-1" }));
  const direct = await peer("ts").call({ ...first, id: "req-1" });
  const callers = ["ts" as const, ...languages.toReversed()];
  const callees = [...languages.toReversed(), "ts" as const];
  const calls = callees.map((it, at) => asExpectedIn(callers[at], { call: callTo(peer(it), via, "internal") }).call);
  const call = calls.join(" -> ");
  const description = { ...direct.description, context: { ...direct.description.context, call } };
  expect(comparable(relayed)).toEqual(comparable({ ...direct, description }));
  expect(relayed.description.stack_trace).toMatch(FRAME.ts);
});
