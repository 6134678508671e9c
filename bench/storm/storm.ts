import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { Agent, get, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { type Language, startPeer, urlOf } from "../../tests/interop/testing/peer.js";
import { Ledger } from "./ledger.js";

const CONCURRENCY = 100;
const TIME_LIMIT_MS = 600_000;
const LOG_WAIT_MS = 10_000;

export interface Tenth {
  readonly answered: number;
  /** The server's resident memory. */
  readonly mebibytes: number;
}

function mebibytesOf(pid: number): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}

/** Fails so many requests at one language's HTTP boundary, each under an ID of its own, and gives what went wrong. */
export async function storm(language: Language, requests: number, onTenth?: (tenth: Tenth) => void): Promise<string[]> {
  const ledger = new Ledger(requests);
  const peer = await startPeer(language, (line) => ledger.logged(line));
  const agent = new Agent({ keepAlive: true, maxSockets: CONCURRENCY });
  const url = urlOf(peer.addresses.http.public, { do: "name the ID" });
  let [sent, answered] = [0, 0];

  async function keepAsking(): Promise<void> {
    while (sent < requests) {
      const id = Ledger.idOf(sent++);
      const response: IncomingMessage = (
        await once(get(url, { agent, headers: { "x-request-id": id } }), "response")
      )[0];
      ledger.answered(id, response.statusCode, response.headers["x-request-id"], await text(response));
      if (++answered % Math.ceil(requests / 10) === 0) onTenth?.({ answered, mebibytes: mebibytesOf(peer.pid) });
    }
  }

  const tooLate = new AbortController();
  const limit = setTimeout(TIME_LIMIT_MS, undefined, { signal: tooLate.signal }).then(() => {
    throw new Error(`${language} answered only ${answered} requests within ${TIME_LIMIT_MS / 1000} s.`);
  });
  try {
    await Promise.race([limit, Promise.all(Array.from({ length: CONCURRENCY }, keepAsking))]);
    // A record may follow its answer.
    for (const until = Date.now() + LOG_WAIT_MS; ledger.lines < requests && Date.now() < until; ) await setTimeout(20);
  } finally {
    sent = requests;
    tooLate.abort();
    agent.destroy();
    await peer.stop();
  }
  return ledger.faults();
}
