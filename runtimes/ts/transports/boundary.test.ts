import { setImmediate as tick } from "node:timers/promises";
import fc from "fast-check";
import createError from "http-errors";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { FORMATS, type Format } from "../formats/write.js";
import { toServiceError } from "../grpc.js";
import { type HttpBoundaryOptions, toResponse } from "../http.js";
import { ApplicationError, decode, encode, InternalError, NoResponseError, wrap } from "../index.js";
import { anyError, runs, text } from "../testing/arbitraries.js";
import { recorder } from "../testing/loopback.js";
import {
  catalog,
  LedgerBrokenError,
  OrderNotFoundError,
  TokenExpiredError,
  TooManyOrdersError,
  translations,
} from "../testing/orders.errors.js";

const notFound = new OrderNotFoundError({ orderId: "42" }, { context: { shard: "PRIVATE" } });
const remote = (error: unknown) => decode(encode(error), { catalogs: [catalog] });
const fail = () => {
  throw new Error("the hook broke");
};

function answer(thrown: unknown, options: HttpBoundaryOptions<Request> = {}, headers: Record<string, string> = {}) {
  const request = new Request("http://localhost/orders/42?token=1", {
    headers: { "x-request-id": "req-1", ...headers },
  });
  return toResponse(thrown, { ...options, request });
}

let lines: string[];
beforeEach(() => {
  lines = [];
  vi.spyOn(console, "error").mockImplementation((line) => lines.push(line));
});
afterEach(() => vi.restoreAllMocks());

describe("the answer", () => {
  it("needs no request, and leaves the thrown value as it is", async () => {
    const response = toResponse(notFound);
    expect(await response.json()).toMatchObject({ status: 404, correlation_id: response.headers.get("x-request-id") });
    expect(notFound.correlationId).toBeUndefined();
  });

  it("has the protocol's headers", () => {
    expect(Object.fromEntries(answer(new TooManyOrdersError({ limit: 5 })).headers)).toEqual({
      "cache-control": "no-store",
      "content-type": "application/json",
      "retry-after": "2",
      vary: "Accept",
      "x-content-type-options": "nosniff",
      "x-error-code": "orders/TOO_MANY_ORDERS",
      "x-request-id": "req-1",
    });
  });

  it("lets the format option overrule Accept", () => {
    const { headers } = answer(notFound, { format: "native" }, { accept: "application/problem+json" });
    expect([headers.get("content-type"), headers.get("vary")]).toEqual(["application/json", null]);
  });

  it("quotes the challenge of a 401", () => {
    const challengeOf = (options: HttpBoundaryOptions<Request>) =>
      answer(new TokenExpiredError({ user: "ann" }), options).headers.get("www-authenticate");
    const challenge = { scheme: "Basic", parameters: { realm: 'a "b" \\ é\r\n', charset: "UTF-8" } };
    expect(challengeOf({})).toBe('Bearer realm="api"');
    expect(challengeOf({ challenge })).toBe('Basic realm="a \\"b\\" \\\\ %C3%A9%0D%0A", charset="UTF-8"');
  });

  it("keeps the status of Boom, and of a framework's error that was wrapped or has a coded cause", () => {
    const boom = Object.assign(new Error("PRIVATE"), { isBoom: true, output: { statusCode: 410, headers: {} } });
    const thrown = [boom, wrap(createError(413), "upload"), createError(403, { cause: notFound })];
    expect(thrown.map((error) => answer(error).status)).toEqual([410, 413, 403]);
  });

  it("is made for any thrown value", () => {
    const property = fc.property(anyError, fc.constantFrom("public", "internal"), (thrown, audience) => {
      expect(answer(thrown, { audience }).status).toBeGreaterThanOrEqual(400);
      lines.length = 0;
    });
    fc.assert(property, runs);
  });

  it("is made for a value that throws at every touch", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect([answer(proxy).status, toServiceError(proxy).code, lines.length]).toEqual([500, 2, 2]);
  });

  it.each([
    [{ audience: "private" }, '"audience"'],
    [{ forward: "orders" }, '"forward"'],
    [{ format: "xml" }, '"format" must be one of native'],
    [{ translations }, '"translations"'],
    [{ challenge: "Basic" }, '"challenge"'],
    [{ onError: console }, '"onError"'],
  ])("refuses a wrong option, by name (%#)", (options, message) => {
    expect(() => answer(notFound, options as never)).toThrow(message);
  });
});

describe("the audience", () => {
  const leaks = async (options: HttpBoundaryOptions<Request>, headers?: Record<string, string>) =>
    (await answer(notFound, options, headers).text()).includes("PRIVATE");

  it("may be a function of the request", async () => {
    const audience = (request: Request) => (request.headers.has("authorization") ? "internal" : "public");
    expect([await leaks({ audience }, { authorization: "peer" }), await leaks({ audience })]).toEqual([true, false]);
  });

  it("is the public where that function fails, or is async", async () => {
    expect([await leaks({ audience: fail }), await leaks({ audience: (async () => fail()) as never })]).toEqual([
      false,
      false,
    ]);
  });

  it("gets no stacks where they are turned off", async () => {
    expect(await answer(notFound, { audience: "internal", stack: false }).text()).not.toContain("stack_trace");
  });

  it("never sees a planted marker if it is the public, in any format", async () => {
    const plant = (secret: string, cause: unknown) => {
      const rest = { cause: new Error(secret, { cause }), context: { [secret]: secret } };
      const hidden = {
        details: { secret },
        hint: secret,
        code: secret,
        violations: [{ field: secret, description: secret }],
      };
      return [
        Object.assign(wrap(new TokenExpiredError({ user: "ann" }, rest), secret), { stack: secret }),
        new Error(secret, { cause: new OrderNotFoundError({ orderId: "42" }, rest) }),
        new LedgerBrokenError({ ledger: secret }, rest),
        new InternalError(secret, { ...rest, ...hidden }),
        new ApplicationError(secret, { ...rest, ...hidden, domain: secret, status: 401, visibility: "internal" }),
        remote(new ApplicationError(secret, { ...rest, ...hidden, domain: secret, status: 401 })),
        Object.assign(new Error(secret), { code: secret, name: secret }),
        createError(400, secret),
        secret,
      ];
    };
    const format = fc.constantFrom(...(FORMATS as Format[]));
    const property = fc.asyncProperty(text, anyError, format, async (noise, cause, format) => {
      const options = { translations: [translations], onError() {} };
      for (const thrown of plant(`MARKER${noise}`, cause)) {
        const response = answer(thrown, { ...options, format }, { "accept-language": "de" });
        const { details, metadata } = toServiceError(thrown, options);
        const sent = [await response.text(), ...response.headers, details, Object.values(metadata.getMap())];
        expect(sent.join()).not.toContain("MARKER");
      }
    });
    await fc.assert(property, { ...runs, numRuns: Math.ceil(runs.numRuns / 4) });
  });
});

describe("a dependency's error", () => {
  const busy = remote(new TooManyOrdersError({ limit: 5 }, { correlationId: "theirs" }));

  it("gives the public only its correlation ID and retry hints", async () => {
    const response = answer(busy, { forward: ["billing"] });
    const expected = {
      code: "DOWNSTREAM_ERROR",
      status: 502,
      correlation_id: "theirs",
      retryable: true,
      retry_after_ms: 1500,
    };
    expect(await response.json()).toMatchObject(expected);
    expect(response.headers.get("x-request-id")).toBe("theirs");
    expect(await answer(remote(new NoResponseError())).json()).toMatchObject({ code: "DOWNSTREAM_TIMEOUT" });
  });

  it.each([[["orders"]], [true]])("goes out as itself with forward: %j", async (forward) => {
    expect(await answer(busy, { forward }).json()).toMatchObject({ code: "TOO_MANY_ORDERS", details: { limit: 5 } });
  });

  it("is logged whole, with both IDs", () => {
    answer(busy);
    const expected = { correlation_id: "theirs", request_id: "req-1", status: 502, error: { code: "TOO_MANY_ORDERS" } };
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([expected]);
  });
});

describe("translations", () => {
  const options = { translations: [translations] };

  it.each([
    ["de-AT", "de", "Die Bestellung 42 wurde nicht gefunden."],
    ["de;q=0.4, pt-br;q=0.8", "pt-BR", "O pedido 42 não foi encontrado."],
    ["en-GB, de;q=0.9", "en", "Order 42 was not found."],
    ["de;q=0, fr", "en", "Order 42 was not found."],
  ])("answer %j in %s", async (accepted, locale, message) => {
    const response = answer(notFound, options, { "accept-language": accepted });
    expect(await response.json()).toMatchObject({ message });
    expect([response.headers.get("content-language"), response.headers.get("vary")]).toEqual([
      locale,
      "Accept, Accept-Language",
    ]);
  });

  it("are not for the internal audience, nor for an internal error", () => {
    const german = { "accept-language": "de" };
    const responses = [
      answer(notFound, { ...options, audience: "internal" }, german),
      answer(new LedgerBrokenError({ ledger: "7" }), options, german),
    ];
    expect(responses.map(({ headers }) => headers.get("content-language"))).toEqual([null, null]);
  });
});

describe("hooks", () => {
  it.each([fail, async () => fail()])("let the original answer where map fails, and add the failure", (map) => {
    const { reports, onError } = recorder();
    expect(answer(notFound, { map: map as never, onError }).status).toBe(404);
    expect(reports[0]?.error.cause?.message).toMatch(/the hook broke|may not be async/);
  });

  it.each([fail, async () => fail()])("fall back to the log where onError fails", async (onError) => {
    expect(answer(notFound, { onError }).status).toBe(404);
    await tick();
    const expected = { error: { code: "ORDER_NOT_FOUND" }, hook_error: { message: "the hook broke" } };
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([expected]);
  });
});

describe("the default log", () => {
  it("skips a client's fault, unless its severity says otherwise", () => {
    answer(notFound);
    answer(new ApplicationError("Replayed token.", { status: 401, severity: "critical" }));
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: "critical", status: 401 }]);
  });

  it("is one line, whatever the message holds, and has no query", () => {
    const message = "a\nb\u2028c\u001b[2J\u009b%s";
    answer(new Error(message));
    expect(lines).toEqual([expect.stringMatching(/^[ -~]+$/)]);
    expect(JSON.parse(lines[0] ?? "")).toEqual({
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      level: "error",
      message,
      correlation_id: "req-1",
      method: "GET",
      path: "/orders/42",
      status: 500,
      error: expect.objectContaining({ category: "Unknown" }),
    });
  });

  it("trims stacks where asked", () => {
    answer(new Error("a"));
    answer(new Error("a"), { trimStacks: true });
    expect(lines.map((line) => /@vitest/.test(line))).toEqual([true, false]);
  });
});
