import { resolve } from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { declaredClass } from "../../catalog/declared-class.js";
import { compile, PAYMENTS } from "../../catalog/testing/catalog.js";
import { scratchFolder } from "../../catalog/testing/folder.js";
import { writeStatus } from "../../runtimes/ts/formats/rpc-status.js";
import { encode, NotFoundError, toDescription } from "../../runtimes/ts/index.js";
import { serializeError } from "../../runtimes/ts/logging.js";
import { encodeBinary } from "../../runtimes/ts/protobuf.js";
import { explain } from "./explain.js";

function explained(input, catalog?) {
  const cwd = scratchFolder(catalog ? { "payments.errors.yaml": catalog } : {});
  const standardCatalog = resolve("schema/standard.errors.yaml");
  return explain(input, { cwd, standardCatalog, stdin: Readable.from([]), warn: (warning) => expect.fail(warning) });
}

const MARKER = "Ada-Marker";
const raise = (catalog, holder) =>
  new (declaredClass(compile(catalog).domains[0].entries[1]))({
    card: { network: "visa", holder },
    expiredAt: new Date(0),
  });
const error = raise(PAYMENTS, MARKER);
const { sensitive, ...unmarked } = toDescription(error);

test.each([
  ["JSON", encode(error)],
  ["a cause", encode(new NotFoundError("No.", { cause: error }))],
  [
    "a dump of curl",
    `HTTP/1.1 402 Payment Required\ncontent-type: application/json\n\n${encode(error, { audience: "public" })}`,
  ],
  ["the binary form", Buffer.from(encodeBinary(error)).toString("base64")],
  ["a gRPC status", Buffer.from(writeStatus(error, { audience: "public" }).bytes).toString("base64")],
])("a sensitive detail in %s is masked, with the catalog and without", async (_, input) => {
  for (const catalog of [PAYMENTS, undefined]) {
    const text = await explained(input, catalog);
    expect(text).toContain('"[redacted]"');
    expect(text).not.toContain(MARKER);
  }
});

test.each([
  ["fit", unmarked],
  ["do not fit", { ...unmarked, details: { card: { holder: MARKER } } }],
])("without the wire's mark, the catalog masks details that %s", async (_, description) => {
  expect(await explained(JSON.stringify(description))).toContain(MARKER);
  expect(await explained(JSON.stringify(description), PAYMENTS)).not.toContain(MARKER);
});

test("a body that is cut short shows no detail", async () => {
  const body = encode(error, { audience: "public" });
  const text = await explained(`HTTP/1.1 402 Payment Required\n\n${body.slice(0, body.indexOf(MARKER) + 20)}`);
  expect(text).toContain("is cut short");
  expect(text).not.toContain(MARKER);
});

test("a log's mask in place of a number is no misfit", async () => {
  const catalog = PAYMENTS.replace("holder: { type: string", "holder: { type: integer");
  expect(await explained(JSON.stringify(serializeError(raise(catalog, 7))), catalog)).not.toContain("do not fit");
});

test("a code shows its types and its sets, and a set its codes", async () => {
  expect(await explained("CARD_EXPIRED", PAYMENTS)).toContain(`
  details      card: Card
               expiredAt: timestamp
  types        Card:
                 network: Network
                 holder: string, sensitive
               Network: visa | amex
  sets         CardError, CheckoutError
`);
  expect(await explained("CardError", PAYMENTS)).toMatch(
    /^CardError is a set .*\n {2}errors +payments\/LINES_DECLINED\n/,
  );
});
