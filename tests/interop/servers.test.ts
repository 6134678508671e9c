import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { callOf, type Peer, urlOf } from "./testing/peer.js";
import { comparable, usePeers } from "./testing/peers.js";
import { SCENARIOS, type Scenario } from "./testing/requests.js";

const { languages, peer, alike } = usePeers();

/** These are the business of the HTTP server under the boundary. */
const FRAMING = ["connection", "content-length", "date", "keep-alive", "server", "transfer-encoding"];

async function ask(server: Peer, scenario: Partial<Scenario>) {
  const {
    plan = { do: "decline" },
    audience = "public",
    method,
    query = "",
    ids = { "x-request-id": "req-1" },
  } = scenario;
  const url = urlOf(server.addresses.http[audience], plan) + query;
  // uvicorn closes the connection after a 500 without saying so, as it does without errwire.
  const [response] = await once(
    request(url, { agent: false, method, headers: { ...ids, ...scenario.headers } }).end(),
    "response",
  );
  const headers = Object.fromEntries(Object.entries(response.headers).filter(([name]) => !FRAMING.includes(name)));
  const body = await text(response);
  return comparable({ status: response.statusCode, headers, body: body && JSON.parse(body) });
}

describe("over HTTP, every server", () => {
  it.each(SCENARIOS.map((it) => [it.does, it] as const))("%s", async (_, scenario) => {
    const answer = await alike((server) => ask(server, scenario));
    const { headers = {}, ...rest } = scenario.answer;
    expect(answer).toMatchObject(rest);
    expect(Object.fromEntries(Object.keys(headers).map((name) => [name, answer.headers[name]]))).toEqual(headers);
  });

  it.each(["http", "grpc"] as const)("keeps the 401 of a dependency over %s from the public", async (via) => {
    const call = callOf(peer("ts"), via, "internal", { do: "raise", category: "Unauthorized", text: "Bad key." });
    const { status, headers, body } = await alike((server) => ask(server, { plan: { do: "call", call } }));
    expect([status, headers["www-authenticate"]]).toEqual([502, undefined]);
    expect(body).toMatchObject({ code: "DOWNSTREAM_ERROR", correlation_id: "req-1" });
  });

  it("logs a fault of its own as the same one line, and not the caller's", async () => {
    const records = await alike(async (server, log) => {
      const ids = { "x-request-id": "logged" };
      for (const plan of ["decline", "throw foreign", "break ledger"] as const)
        await ask(server, { plan: { do: plan }, ids });
      const own = () => log.filter((line) => line.includes('"logged"')).map((line) => JSON.parse(line));
      await expect.poll(() => own().at(-1)?.level, { timeout: 10_000 }).toBe("critical");
      return comparable(own().map(({ time, ...rest }) => ({ ...rest, time: time.replace(/\d/g, "0") })));
    });
    expect(records).toMatchObject([
      {
        time: "0000-00-00T00:00:00.000Z",
        level: "error",
        message: "row 7 is locked",
        method: "GET",
        path: "/fail",
        status: 500,
      },
      { level: "critical", correlation_id: "logged", error: { code: "LEDGER_BROKEN" } },
    ]);
  });
});

/** gRPC has no method, query or Accept, and its clients refuse metadata that is not printable ASCII. */
const OVER_GRPC = SCENARIOS.filter(({ method, query, ids, headers }) => {
  const values = Object.values({ ...ids, ...headers });
  return (
    !method &&
    !query &&
    !(headers && "accept" in headers) &&
    values.every((it) => typeof it === "string" && /^[ -~]*$/.test(it))
  );
});

describe.runIf(languages.includes("go"))("over gRPC, every server gives the same status where over HTTP it", () => {
  it.each(OVER_GRPC.map((it) => [it.does, it] as const))("%s", async (_, scenario) => {
    const { plan = { do: "decline" }, audience = "public", ids = { "x-request-id": "req-1" } } = scenario;
    const headers = { ...ids, ...scenario.headers } as Record<string, string>;
    await alike(async (server) =>
      comparable(await peer("go").call({ ...callOf(server, "stock", audience, plan), headers })),
    );
  });
});
