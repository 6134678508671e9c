import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ApplicationError, decode, encode, formatError, toDescription } from "../index.js";
import { decodeBinary, encodeBinary } from "../protobuf.js";
import { anyError, everyType, runs, text } from "../testing/arbitraries.js";
import {
  catalog,
  EveryTypeError,
  LedgerBrokenError,
  OrderNotFoundError,
  TooManyOrdersError,
} from "../testing/orders.errors.js";
import { MEMBERS } from "./model/members.js";

const catalogs = [catalog];

describe.each([
  ["JSON", encode, decode],
  ["binary", encodeBinary, decodeBinary],
])("in %s", (_, write, read) => {
  it("typed details come back equal, in their class", () => {
    const property = fc.property(everyType, (details) => {
      const got = read(write(new EveryTypeError(details)), { catalogs });
      expect(got).toBeInstanceOf(EveryTypeError);
      expect(got.details).toEqual(details);
    });
    fc.assert(property, runs);
  });

  it("a relay loses nothing, with or without the catalog", () => {
    const property = fc.property(anyError, fc.constantFrom("public", "internal"), (error, audience) => {
      const sent = toDescription(error, { audience });
      const once = read(write(error, { audience }), { catalogs });
      expect(toDescription(once)).toEqual(sent);
      expect(toDescription(read(write(once)))).toEqual(sent);
    });
    fc.assert(property, runs);
  });

  it("damaged bytes give an error that can be printed and sent on", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(anyError, edits, (error, changes) => {
      const bytes = Buffer.from(write(error, { stack: false }));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const got = read(bytes, { catalogs });
      expect(got).toBeInstanceOf(ApplicationError);
      expect(got.message).not.toContain("threw when it was read");
      expect(formatError(got)).toContain(`${got.status}]`);
      expect(toDescription(read(write(got)))).toEqual(toDescription(got));
    });
    fc.assert(property, runs);
  });
});

it("the ready-made text of a declared error equals its description", () => {
  const settings = fc.record({ audience: fc.constantFrom("public", "internal"), stack: fc.boolean() });
  const property = fc.property(text, text, fc.double(), settings, (orderId, correlationId, limit, options) => {
    for (const error of [
      new OrderNotFoundError({ orderId }, { correlationId }),
      new TooManyOrdersError({ limit }),
      new LedgerBrokenError({ ledger: orderId }),
      Object.assign(new OrderNotFoundError({ orderId }), { status: 410 }),
    ]) {
      expect(JSON.parse(encode(error, options))).toEqual(toDescription(error, options));
    }
  });
  fc.assert(property, runs);
});

it("any value under any member decodes to something that a relay keeps", () => {
  const members = fc.dictionary(fc.constantFrom(...MEMBERS.keys(), "extensions", "stack", "__proto__"), fc.jsonValue());
  const property = fc.property(members, (description) => {
    const got = decode(JSON.stringify({ code: "X", ...description }), { catalogs });
    expect(got.message).not.toContain("threw when it was read");
    expect(toDescription(decodeBinary(encodeBinary(got)))).toEqual(toDescription(got));
    expect(toDescription(decode(encode(got)))).toEqual(toDescription(got));
  });
  fc.assert(property, runs);
});
