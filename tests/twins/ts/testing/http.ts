import { request } from "node:http";
import { expect, vi } from "vitest";
import { ALLOWED, comparable, type Lines } from "./compare.js";
import { newTrace, type Service } from "./service.js";

export interface HttpCase {
  readonly path: string;
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
  /** What the service answers without errwire, so that no case passes by failing alike. */
  readonly stock: number;
  /** Where errwire answers: with the stock status (`true`), or with the error's own. */
  readonly answered?: true | number;
  /** Severity and status, where a failure is reported that errwire does not answer. */
  readonly reported?: string;
  /** What the tracker must have seen, in the twin with errwire. */
  readonly tracked?: string[];
  /** Whether the host around the boundary gives the answer. */
  readonly passedOn?: true;
  /** The headers of the intended success, which go. */
  readonly drops?: string[];
}

interface Received {
  status: number | undefined;
  headers: Lines;
  body: string;
  complete: boolean;
}

export function send({ port }: Service, { path, method, headers, body }: HttpCase, traceparent: string) {
  return new Promise<Received>((done, fail) => {
    const all = { origin: "http://shop.example", host: "shop.example", traceparent, ...headers };
    const options = {
      host: "127.0.0.1",
      port,
      path,
      method: method ?? (body ? "POST" : "GET"),
      headers: all,
      agent: false,
    };
    request(options, (response) => {
      let text = "";
      response.on("error", () => {});
      response.on("data", (chunk) => {
        text += chunk;
      });
      response.on("close", () => {
        const { statusCode: status, headersDistinct, complete } = response;
        done({ status, headers: { ...headersDistinct }, body: text, complete });
      });
    })
      .on("error", fail)
      .end(body);
  });
}

/** Sends one request to both twins, and fails on any difference that is not allowed. */
export async function expectAlike(stock: Service, ours: Service, asked: HttpCase, patience = 20_000): Promise<void> {
  const { traceId, traceparent } = newTrace();
  const [theirs, mine] = await Promise.all([send(stock, asked, traceparent), send(ours, asked, traceparent)]);
  const status = typeof asked.answered === "number" ? asked.answered : asked.stock;
  expect([theirs.status, mine.status], "statuses").toEqual([asked.stock, status]);
  expect(mine.complete).toBe(theirs.complete);
  expect(mine.headers["x-request-id"] ?? []).toHaveLength(asked.passedOn ? 0 : 1);

  for (const name of asked.drops ?? []) {
    expect(mine.headers[name]).toBeUndefined();
    delete theirs.headers[name];
  }
  const [expected, actual] = comparable(theirs.headers, mine.headers, ALLOWED.http, !!asked.answered);
  expect(actual, "headers").toEqual(expected);
  if (!asked.answered) expect(mine.body).toBe(theirs.body);
  else expect(JSON.parse(mine.body)).toMatchObject({ status, correlation_id: mine.headers["x-request-id"]?.[0] });

  const report = asked.reported ?? (asked.answered && `${status < 500 ? "info" : "error"} ${status}`);
  await vi.waitFor(async () => {
    const [before, { reports, ...after }] = await Promise.all([stock.seen(traceId), ours.seen(traceId)]);
    expect(reports, "reports").toEqual(report ? [report] : undefined);
    expect(after.spans, "spans").toBeDefined();
    if (asked.tracked) expect(after.tracked ?? [], "tracked").toEqual(asked.tracked);
    // Whether a span, a log line or an event is an error's goes by the status.
    const sameSide = status < 500 === asked.stock < 500;
    expect(sameSide ? after : after.database, "what was seen").toEqual(sameSide ? before : before.database);
  }, patience);
}
