// What every boundary does, whatever its transport.

import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { toResponse, wrapFetch } from "../http.js";
import {
  type Audience,
  DownstreamError,
  formatError,
  NotFoundError,
  UnknownError,
  ValidationFailedError,
} from "../index.js";
import { currentCorrelationId } from "../logging.js";
import { validate } from "../validation.js";
import type { Work } from "./http-subjects.js";
import { recorder, serve } from "./loopback.js";
import { LedgerBrokenError, OrderNotFoundError, TokenExpiredError, translations } from "./orders.errors.js";
import type { Subject } from "./subjects.js";

const raise = (thrown: unknown) => () => {
  throw thrown;
};

const notFound = new OrderNotFoundError({ orderId: "42" }, { cause: new Error("PRIVATE"), context: { shard: 3 } });

async function callRejectingDependency(): Promise<unknown> {
  const error = new TokenExpiredError({ user: "PRIVATE" }, { correlationId: "req-1" });
  const body = await toResponse(error).text();
  const url = await serve((_, response) => {
    response.writeHead(401, { "www-authenticate": "Bearer realm=PRIVATE", "set-cookie": "PRIVATE=1" }).end(body);
  });
  return wrapFetch(fetch)(url);
}

interface Scenario {
  readonly work: Work;
  /** The class and the members that each audience gets. */
  readonly public: [unknown, object];
  readonly internal: [unknown, object];
  readonly severity?: string;
}

const hidden: Scenario["public"] = [UnknownError, { code: "UNKNOWN", message: "An unknown error occurred." }];
const busy = { status: 503, headers: { "retry-after": "3" }, data: { message: "PRIVATE" } };
const violations = [{ field: "items[0].sku", code: "invalid_type" }];

const SCENARIOS: Record<string, Scenario> = {
  "a declared error": {
    work: raise(notFound),
    public: [OrderNotFoundError, { details: { orderId: "42" }, causes: [], context: {} }],
    internal: [OrderNotFoundError, { causes: [{ message: "PRIVATE" }], context: { shard: 3 } }],
  },
  "a declared internal error": {
    work: raise(new LedgerBrokenError({ ledger: "PRIVATE" })),
    public: [Error, { code: "DATA_LOSS" }],
    internal: [LedgerBrokenError, { details: { ledger: "PRIVATE" } }],
    severity: "critical",
  },
  "a foreign error": {
    work: raise(new Error("db row PRIVATE")),
    public: hidden,
    internal: [UnknownError, { message: "db row PRIVATE", stackTrace: expect.stringContaining("scenarios.ts") }],
  },
  "a thrown string": { work: raise("PRIVATE"), public: hidden, internal: [UnknownError, { message: "PRIVATE" }] },
  "a thrown null": { work: raise(null), public: hidden, internal: [UnknownError, { message: "null" }] },
  "a thrown object without a prototype": {
    work: raise(Object.create(null)),
    public: hidden,
    internal: [UnknownError, {}],
  },
  "an async rejection": {
    work: () => sleep(1).then(raise(new Error("load order", { cause: notFound }))),
    public: [OrderNotFoundError, { operations: [] }],
    internal: [OrderNotFoundError, { operations: ["load order"] }],
  },
  "a rejection with nothing": { work: () => Promise.reject(), public: hidden, internal: [UnknownError, {}] },
  "a validation failure": {
    work: () => validate(z.object({ items: z.array(z.object({ sku: z.string() })) }), { items: [{ sku: 7 }] }),
    public: [ValidationFailedError, { violations }],
    internal: [ValidationFailedError, { violations }],
  },
  "a dependency's 401": {
    work: callRejectingDependency,
    public: [DownstreamError, { status: 502 }],
    internal: [Error, { status: 401, code: "TOKEN_EXPIRED" }],
  },
  "an HTTP client's error that has a status": {
    work: raise(Object.assign(new Error("PRIVATE"), { status: 401, statusCode: 401, response: { status: 401 } })),
    public: hidden,
    internal: [UnknownError, { status: 500 }],
  },
  "an HTTP client's error that holds a response": {
    work: raise(Object.assign(new Error("PRIVATE"), { status: 503, response: busy })),
    public: [DownstreamError, { status: 502, retryAfterMs: 3000 }],
    internal: [Error, { status: 503, message: "PRIVATE" }],
  },
};

const LOST_NULL: Record<string, Scenario> = {
  "a thrown null": { work: raise(null), public: hidden, internal: [UnknownError, {}] },
};

/** `losesNull` is for a framework that puts an error of its own in the place of a thrown `null`. */
export function holdToScenarios(start: Subject, { losesNull = false } = {}): void {
  const scenarios = Object.entries({ ...SCENARIOS, ...(losesNull && LOST_NULL) });

  describe.each<Audience>(["public", "internal"])("for the %s audience", (audience) => {
    it.each(scenarios)("answers %s, and reports it once", async (_, scenario) => {
      const { reports, onError } = recorder();
      const call = await start(scenario.work, { audience, onError });
      const { error, wire, requestId } = await call({ "x-request-id": "req-1" });

      const [type, members] = scenario[audience];
      expect(error).toBeInstanceOf(type);
      expect(error).toMatchObject({ ...members, correlationId: "req-1", remote: true });
      expect(requestId).toBe("req-1");
      if (audience === "public") expect(wire).not.toMatch(/PRIVATE|\.ts\b/);
      expect(wire).not.toMatch(/realm=PRIVATE|PRIVATE=1/);

      const status = error?.status ?? 0;
      const severity = scenario.severity ?? (status >= 500 ? "error" : "info");
      expect(reports).toMatchObject([{ severity, status, correlationId: "req-1", error: scenario.internal[1] }]);
    });
  });

  it("logs a foreign error's text and stack under the ID of the response", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const { requestId } = await (await start(raise(new Error("db row PRIVATE")), {}))();
    const lines = log.mock.calls.map(([line]) => JSON.parse(line));
    log.mockRestore();
    const error = { stack_trace: expect.stringContaining("scenarios.ts") };
    expect(requestId).toMatch(/^[\da-f-]{36}$/);
    expect(lines).toMatchObject([{ level: "error", message: "db row PRIVATE", correlation_id: requestId, error }]);
  });

  it("holds the ID while the handler runs, and sends it back on success", async () => {
    const call = await start(() => sleep(1).then(currentCorrelationId), {});
    expect(await call({ "x-correlation-id": "req-2" })).toMatchObject({ reply: "req-2", requestId: "req-2" });
  });

  it("maps a library's error, and keeps it as the cause", async () => {
    const { reports, onError } = recorder();
    const map = (thrown: unknown) => (thrown instanceof RangeError ? new NotFoundError("No row.") : undefined);
    const { error } = await (await start(raise(new RangeError("PRIVATE")), { map, onError }))();
    expect(error).toMatchObject({ category: "NotFound", message: "No row." });
    expect(formatError(reports[0]?.error)).toContain("RangeError");
  });

  it("translates for the public, and reports in the default language", async () => {
    const { reports, onError } = recorder();
    const call = await start(raise(notFound), { translations: [translations], onError });
    const { error } = await call({ "accept-language": "fr;q=0.9, pt-BR;q=0.1, de-AT;q=0.5" });
    expect(error?.message).toBe("Die Bestellung 42 wurde nicht gefunden.");
    expect(reports[0]?.error.message).toBe("Order 42 was not found.");
  });

  it.each(["注文-1", "a\r\nSet-Cookie: b"])("answers an error whose own ID is %j", async (correlationId) => {
    const call = await start(raise(new OrderNotFoundError({ orderId: "42" }, { correlationId })), {});
    const { error, requestId } = await call({ "x-request-id": "req-1" });
    expect(error).toBeInstanceOf(OrderNotFoundError);
    expect(requestId).toBe("req-1");
  });
}
