import { Console } from "node:console";
import { PassThrough } from "node:stream";
import { inspect } from "node:util";
import fc from "fast-check";
import pino from "pino";
import { afterEach, describe, expect, it, vi } from "vitest";
import { createBoundary } from "../boundary.js";
import { readStatus, writeStatus } from "../formats/rpc-status.js";
import { fromResponse, toResponse } from "../http.js";
import { decode, encode, find, formatError, InternalError, wrap } from "../index.js";
import { serializeError, toOtelAttributes } from "../logging.js";
import { runs } from "../testing/arbitraries.js";
import { CardsRefusedError, catalog, HolderRefusedError } from "../testing/payments.errors.js";

const MARKER = "m4rk3r";
const FORMATS = ["native", "problem", "pip", "pip4", "google", "kratos", "envelope", "oauth2"] as const;
const quiet = { onError() {} };

const wallets = { main: { label: "kept", cards: [{ network: "visa", number: MARKER }] } } as const;
const raisers = [
  () => new HolderRefusedError({ orderId: "kept", holder: MARKER }),
  () => new CardsRefusedError({ wallets }),
];
const refused = raisers[0];

afterEach(() => vi.restoreAllMocks());

/** What errwire, Node and pino, set up or not, write for an error. */
function logsOf(error: unknown): string {
  const lines: string[] = [];
  const sink = { write: (line: string) => lines.push(line) };
  vi.spyOn(console, "error").mockImplementation(sink.write);
  toResponse(new InternalError("failed", { cause: error }));
  toResponse(error, { onError: () => rethrow(error) });
  const serializers = { err: serializeError, error: serializeError };
  toResponse(error, { onError: (report) => pino({ serializers }, sink).info(report) });
  toResponse(error, { onError: (report) => sink.write(inspect(report, { depth: null })) });
  createBoundary({ map: () => new InternalError("mapped") }).answer(error);
  createBoundary({
    onError(report) {
      pino({}, sink).info(report);
      pino({}, sink).error({ err: report.thrown });
      sink.write(JSON.stringify(report) + inspect(report.thrown, { depth: null }));
    },
  }).answer(error);
  pino({}, sink).error(error);
  pino({ serializers: { err: pino.stdSerializers.errWithCause } }, sink).error(error);
  const stream = new PassThrough();
  new Console(stream).log({ error }, error);
  const uncaught = inspect(error, { depth: null, customInspect: false });
  return [...lines, stream.read(), uncaught, formatError(error), JSON.stringify(toOtelAttributes(error))].join("\n");
}

function rethrow(failure: unknown): never {
  throw failure;
}

it("a sensitive value is in no log, in any cause, with or without the catalog", () => {
  const step = fc.constantFrom<(error: unknown) => unknown>(
    (error) => wrap(error, "charge"),
    (error) => new Error("failed", { cause: error }),
    (error) => Object.assign(new Error("failed", { cause: error }), { code: "E_OWN" }),
    (error) => new AggregateError([new Error("other"), error], "some failed"),
    (error) => new AggregateError([error, error], "both failed"),
    (error) => new InternalError("failed", { causes: [new Error("other"), error] }),
    (error) => Object.assign(new InternalError("failed"), { cause: error }),
    (error) => decode(encode(error)),
    (error) => decode(encode(error), { catalogs: [catalog] }),
  );
  const property = fc.property(fc.constantFrom(...raisers), fc.array(step, { maxLength: 5 }), (raise, steps) => {
    const error = steps.reduce((inner: unknown, next) => next(inner), raise());
    const logs = logsOf(error);
    expect(logs).not.toContain(MARKER);
    expect(logs).toContain("kept");
    expect(encode(error)).toContain(MARKER);
  });
  fc.assert(property, runs);
});

it("a report's error still gives its value to code, and to a peer", () => {
  const onError = vi.fn();
  const { description } = createBoundary({ onError }).answer(refused());
  const [{ error }] = onError.mock.lastCall;
  expect(error).toBeInstanceOf(HolderRefusedError);
  expect([error.details.holder, description.details.holder]).toEqual([MARKER, MARKER]);
  expect(encode(error)).toContain(MARKER);
});

it.each(FORMATS)("a body in the format %s is cut where a foreign error has it as a field", async (format) => {
  const long = new HolderRefusedError({ orderId: "kept", holder: MARKER.repeat(400) });
  for (const error of [refused(), long]) {
    const body = await toResponse(error, { ...quiet, format }).text();
    const failure = Object.assign(new Error("failed"), { body, query: '{"details":1}' });
    expect(formatError(failure)).not.toContain(MARKER);
    expect(serializeError(failure).context).toEqual({
      body: expect.stringMatching(/^\{".*\[redacted\]$/),
      query: '{"details":1}',
    });
  }
});

it("printing leaves the error as it is", () => {
  const error = new CardsRefusedError({ wallets });
  logsOf(error);
  expect(JSON.parse(JSON.stringify(error)).details).toEqual({ wallets });
  expect(JSON.stringify(wrap(error, "charge").details)).toBe(JSON.stringify({ wallets }));
});

it("find gives the catalog's mark to an error that lost its own", () => {
  const found = find(decode(JSON.stringify({ ...refused().toJSON(), sensitive: undefined })), HolderRefusedError);
  expect(found?.details.holder).toBe(MARKER);
  expect(logsOf(found)).not.toContain(MARKER);
});

describe.each(raisers)("a client without the catalog gets the value, and masks it (%#)", (raise) => {
  function expectMaskedForLogs(restored) {
    expect(Object.keys(restored.details)).toEqual(Object.keys(raise().details));
    expect(JSON.stringify(restored.details)).toContain(MARKER);
    expect(logsOf(restored)).not.toContain(MARKER);
  }

  it.each(FORMATS)("from a body in the format %s", async (format) => {
    expectMaskedForLogs(await fromResponse(toResponse(raise(), { ...quiet, format })));
  });

  it.each(["public", "internal"] as const)("from a gRPC status for the %s audience", (audience) => {
    const { code, message, bytes } = writeStatus(raise(), { audience });
    expectMaskedForLogs(readStatus({ code, message, bytes }));
  });
});

it("the mark stays in a gRPC status that sheds another detail", () => {
  const error = new CardsRefusedError({ wallets, card: { network: "visa", number: "x".repeat(9000) } });
  const { code, message, bytes } = writeStatus(error, { audience: "public" });
  const restored = readStatus({ code, message, bytes });
  expect(Object.keys(restored.details)).toEqual(["wallets"]);
  expect(logsOf(restored)).not.toContain(MARKER);
});

it.each(FORMATS)("the excerpt of a body in the format %s that broke off holds no detail", async (format) => {
  const body = await toResponse(refused(), { ...quiet, format }).text();
  const restored = await fromResponse(
    new Response(body.slice(0, body.indexOf(MARKER) + MARKER.length), { status: 403 }),
  );
  expect(restored.context.body).toMatch(/^\{".*"details":\[redacted\]$|"metadata":\[redacted\]$/);
  expect(logsOf(restored)).not.toContain(MARKER);
});
