import { resolve } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Files, scratchFolder } from "../../catalog/testing/folder.js";
import { UsageError } from "../../catalog/usage-error.js";
import { writeStatus } from "../../runtimes/ts/formats/rpc-status.js";
import { writeBody } from "../../runtimes/ts/formats/write.js";
import { encode, NotFoundError, toDescription, wrap } from "../../runtimes/ts/index.js";
import { encodeBinary } from "../../runtimes/ts/protobuf.js";
import { runs } from "../../runtimes/ts/testing/arbitraries.js";
import { explain } from "./explain.js";

const CATALOG = `domain: air
errors:
  NO_SEAT:
    category: NotFound
    message: Seat {row} is gone.
    details: { row: integer }
    description: |
      The seat was sold.
      Sales are final.
    hint: Pick another.
    aliases: [SEAT_GONE]
`;

const ENTRY = `air/NO_SEAT is NoSeatError (air.errors.yaml:3)
  category     NotFound, HTTP 404, gRPC NOT_FOUND, not retryable
  message      Seat {row} is gone.
  details      row: integer
  description  The seat was sold.
               Sales are final.
  hint         Pick another.
  aliases      SEAT_GONE
`;

const identity = { domain: "air", code: "NO_SEAT", details: { row: 12 } };
const error = wrap(new NotFoundError("Seat 12 is gone é.", { ...identity, cause: new Error("sold") }), "book");
const HEADLINE = "[air/NO_SEAT, NotFound 404]: Seat 12 is gone é.";
const json = encode(error, { stack: false });
const status = writeStatus(error, { audience: "internal", stack: false });
const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64");

function project(files: Files = { "air.errors.yaml": CATALOG }) {
  const warnings: string[] = [];
  const cwd = scratchFolder(files);
  const options = { cwd, standardCatalog: resolve("schema/standard.errors.yaml"), warn: warnings.push.bind(warnings) };
  const argument = (input: string, stdin: string | Buffer = "", catalogs?: string[]) =>
    explain(input, { ...options, catalogs, stdin: Readable.from([Buffer.from(stdin)]) });
  return { warnings, argument, paste: (text: string | Buffer) => argument("-", text) };
}

test("an error is printed as its tree, with what the catalog says", async () => {
  expect(await project().paste(json)).toBe(`NotFoundError ${HEADLINE}
│ while: book
│ details: {"row":12}
└─ Error [UNKNOWN, Unknown 500]: sold

${ENTRY}`);
});

const record = { time: "08:00", level: "error", message: "m", method: "GET", path: "/s", status: 404 };
const logLine = JSON.stringify({ ...record, error: toDescription(error, { stack: false }) });
const connectDetails = status.details.map(({ typeName, value }) => ({ type: typeName, value: base64(value) }));
const meter = "\r100   233    0   233    0     0  94065      0 --:--:--  0:00:01 --:--:--  113k";
const WHOLE = {
  "indented JSON": JSON.stringify(JSON.parse(json), null, 2),
  "a problem document": writeBody(error, { audience: "internal", format: "problem" }).body,
  "a Connect error": JSON.stringify({ code: "not_found", message: "m", details: connectDetails }),
  "curl -i behind a proxy": `$ curl -i x\nHTTP/1.1 200 Connection established\r\n\r\nHTTP/2 404 \r\na: b\r\n\r\n${json}me:~$ `,
  "curl -v": `> GET /s HTTP/1.1\n>\n< HTTP/1.1 404 Not Found\n< A: b\n< \n{ [9 bytes data]\n* Closing\n${json}`,
  "curl -v with its progress meter": `* Trying\n${meter}< HTTP/1.1 404 Not Found\r\n< \r\n${meter}\n${json}`,
  "a boundary's log line": logLine,
  "a log line among others": `{"level":"info","msg":"up"}\napi-1 | \x1b[31m${logLine}\x1b[0m\nbye`,
  "a log line as Docker keeps it": JSON.stringify({ log: `${logLine}\n`, stream: "stderr" }),
  "a line of logfmt": `level=error body=${JSON.stringify(json)} took=3ms`,
  "base64 of the binary form, wrapped": base64(encodeBinary(error)).replace(/.{76}/g, "$&\n"),
  "base64 of a Status, without padding": Buffer.from(status.bytes).toString("base64url"),
  "gRPC trailers": `HTTP/2 200\ngrpc-status: 5\ngrpc-message: x\ngrpc-status-details-bin: ${base64(status.bytes)}`,
  "printed metadata": `Metadata { 'grpc-status-details-bin': ['${base64(status.bytes)}'] }`,
};

test.each(Object.entries(WHOLE))("%s gives the whole tree, once", async (_, text) => {
  const { paste, warnings } = project();
  const output = await paste(text);
  expect(output.split(HEADLINE)).toHaveLength(2);
  expect(output).toContain("└─ Error [UNKNOWN, Unknown 500]: sold");
  expect([output.endsWith(ENTRY), warnings]).toEqual([true, []]);
});

test.each(["pip", "pip4", "google", "kratos", "envelope"] as const)("%s is matched to the catalog", async (format) => {
  const { body } = writeBody(error, { audience: "public", format });
  for (const text of [body, JSON.stringify({ level: 50, msg: "call failed", body })]) {
    expect(await project().paste(text)).toBe(`${HEADLINE}\n  details: {"row":12}\n\n${ENTRY}`);
  }
});

test("what stood around the error is its heading", async () => {
  const { paste } = project();
  expect(await paste(logLine)).toMatch(/^08:00 error GET \/s 404\n/);
  expect(await paste("HTTP/1.1 503 Busy\nRetry-After: 2\nX-Request-Id: r")).toBe(
    "HTTP/1.1 503 Busy\n[UNAVAILABLE, Unavailable 503]: The service is unavailable.\n  correlation_id: r\n  retry_after_ms: 2000\n",
  );
  expect(await paste("grpc-status: 14\ngrpc-message: disk 95%25 full")).toContain("Unavailable 503]: disk 95% full");
});

test("it says what it cannot know", async () => {
  expect(await project({}).paste(json)).toContain("No catalog at hand declares it.");
  expect(await project().paste(json.replace('"row":12', '"row":"x"'))).toContain("this is no NoSeatError");
  expect(await project().paste('{"error":"invalid_grant"}')).toContain("The input has no HTTP status");
  expect(await project().paste('HTTP/1.1 404\n\n{"code":"A","mess')).toContain("The body is not whole JSON");
});

describe("a code", () => {
  test.each(["NO_SEAT", "air/NO_SEAT", "no_seat", "SEAT_GONE", "NoSeatError", "08:00 failed with air/NO_SEAT: gone"])(
    "%s gives the entry",
    async (code) => expect(await project().argument(code)).toBe(ENTRY),
  );

  test("that two domains declare gives both", async () => {
    const { argument } = project({ "air.errors.yaml": CATALOG, "bus.errors.yaml": CATALOG.replace("air", "bus") });
    expect((await argument("NO_SEAT")).match(/^\w+\/NO_SEAT/gm)).toEqual(["air/NO_SEAT", "bus/NO_SEAT"]);
  });

  test("of the standard catalog, of a category or of gRPC needs no catalog", async () => {
    const { argument } = project({});
    expect(await argument("GONE")).toContain("was removed for good");
    expect(await argument("DEADLINE_EXCEEDED")).toContain("Timeout, HTTP 504, gRPC DEADLINE_EXCEEDED, retryable");
  });

  test("that is unknown gets a remedy", async () => {
    await expect(project().argument("NO_SAET")).rejects.toThrow("did you mean NO_SEAT?");
    await expect(project({}).argument("NO_SEAT")).rejects.toThrow("--catalog");
  });
});

test("a file gives the same however it was saved, and so does the argument", async () => {
  const text = WHOLE["indented JSON"].replaceAll("\n", "\r\n");
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const files = { bom: `\ufeff${text}`, le: utf16, be: Buffer.from(utf16).swap16(), old: Buffer.from(text, "latin1") };
  const { argument, paste } = project({ ...files, "air.errors.yaml": CATALOG });
  for (const input of [...Object.keys(files), json]) expect(await argument(input)).toBe(await paste(json));
});

test("a broken catalog is a warning, and a named one that is missing is wrong usage", async () => {
  const { paste, argument, warnings } = project({ "air.errors.yaml": "domain: [" });
  expect(await paste(json)).toContain(HEADLINE);
  expect(warnings).toEqual([expect.stringContaining("errwire lint")]);
  await expect(argument("GONE", "", ["none.yaml"])).rejects.toThrow(UsageError);
});

test.each([
  [" \n", "the input is empty"],
  [
    '\n\n{\n  "code": "A",\n  "status": 404,\n}',
    "starts in line 3 is not valid at line 5, column 16: a comma stands before }",
  ],
  ['{"code": "A", "causes": [1,]}', "line 1, column 27: a comma stands before ]"],
  ['{"code": "A" "status": 404}', "column 14: a comma or } is missing"],
  ['{"code":\u00a0"A"}', "column 9: a no-break space (U+00A0)"],
  ['{"code": "A", "retryable": False}', "column 28: this is no JSON value"],
  ['{"code": "A" // why\n}', "column 14: JSON has no comments"],
  ['{"code": "a\nb"}', "column 12: a string holds a raw line break"],
  ['{"code": "C:\\dir"}', "column 13: a backslash starts no escape"],
  ["{'code': 'A'}", "column 2: JSON takes only straight double quotes"],
  ['{code: "A"}', "column 2: a key in double quotes is missing"],
  [`note\n${json.slice(0, -20)}`, "the JSON that starts in line 2 is cut short"],
  ["HTTP/1.1 204 No Content", "the status 204, which is no error"],
  ['{"ok":true}', "holds no error"],
  ['{"level":"info","msg":"up"}', "holds no error"],
  [base64(Buffer.from("some other data")), "no error in base64"],
  [`${"a".repeat(99)}\0`, "zero bytes"],
  ["x".repeat(2 ** 24 + 1), "16 MiB"],
])("input %# is refused with its cause", async (text, cause) => {
  await expect(project().paste(text)).rejects.toThrow(cause);
});

test("no control character reaches the terminal, from the input or from a catalog", async () => {
  const { paste } = project({ "air.errors.yaml": CATALOG.replace("Pick another.", '"\\e[2J"') });
  const evil = "\x1b]0;title\x07\x9b2J\u202e\r\nair/FORGED is";
  const options = { ...identity, helpUrl: evil, hint: evil, correlationId: evil, cause: evil };
  const output = await paste(
    JSON.stringify({ ...record, path: evil, error: toDescription(new NotFoundError(evil, options)) }),
  );
  expect(output).toContain("\\u001b]0;title\\u0007");
  expect(output).not.toMatch(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]|^air\/FORGED/mu);
});

test("a damaged paste gives printable text or a plain refusal", async () => {
  const { paste } = project();
  const pieces = fc.oneof(fc.string({ unit: "binary", maxLength: 3 }), fc.constantFrom(...'\x1b\x07\r\n"{}\\:'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(20), pieces), { maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...Object.values(WHOLE)), edits, async (whole, changes) => {
    const text = changes.reduce((it, [index, length, piece]) => {
      const at = index % whole.length;
      return it.slice(0, at) + piece + it.slice(at + length);
    }, whole);
    const output = await paste(text).catch((thrown) =>
      /^(Usage)?Error$/.test(thrown.name) ? "" : Promise.reject(thrown),
    );
    expect(output).not.toMatch(/(?![\n\t])\p{Cc}/u);
  });
  await fc.assert(property, runs);
});

// Quadratic work on a megabyte takes minutes, so this ends only where all of it is linear.
test.each(['{"', "{ ", "a", " ", "\n", "\x1b[", "\x1b]", "grpc-status-details-bin"])(
  "a megabyte of %j is refused",
  async (unit) => {
    await expect(project().paste(`a${unit.repeat(1e6 / unit.length)}!`)).rejects.toThrow(/JSON|no error/);
  },
);
