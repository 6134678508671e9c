// Responses and statuses near those of the conformance cases, changed in the ways that readers might disagree on.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parse } from "yaml";
import { completerFor } from "../../conformance/expected.js";
import { suiteDomains } from "../../conformance/suite/load.js";
import { writeResponse } from "../../conformance/wire/response.js";
import { writeStatus } from "../../conformance/wire/write-status.js";
import { RULE_FILES } from "../../scripts/sources/readers.js";
import { damaged } from "./descriptions.js";

/** What cases state under a key, but for what is past a limit. */
function stated(key, ...files) {
  const read = (file) => parse(readFileSync(new URL(`../../conformance/cases/${file}.yaml`, import.meta.url), "utf8"));
  const all = files.flatMap((file) => Object.values(read(file)).flatMap((data) => data[key] ?? []));
  return all.filter((input) => !/"\$(list|nest|text)"/.test(JSON.stringify(input)));
}

const bytesOf = ({ payload }) => Buffer.from(payload, "base64");

/** Every name that a rule knows, so that a rule which is added is tried too. */
const ruleNames = RULE_FILES.flatMap((file) => {
  const text = readFileSync(new URL(`../../schema/readers/${file}.yaml`, import.meta.url), "utf8");
  return text.replace(/#.*/g, "").match(/[A-Za-z_]\w*/g);
});
const name = fc.oneof(
  fc.constantFrom(...ruleNames),
  fc.constantFrom("error", "errors", "code", "message", "details", "category", "retryable", "status", "causes"),
  fc.constantFrom("", "0", "7", "a.0", "$.a", "/a~1b", "#/%E7%zz", "__proto__", "@type", "trace_id", "İd", "K", "界"),
);

const TEXTS = ["", "404", "4e2", "+40", "0000", "error", "Forbidden", "NotFound", "not_found", "NOT_FOUND", "a:b", ":"];
const scalar = fc.oneof(
  fc.constantFrom(...TEXTS, "a b", "a\n", "a#b:c", "1m30.5s", "1.5", ".5s", "1µs", "9999999h", "CgIIPA==", "\ud800"),
  fc.constantFrom(null, true, false, 0, -1, 3, 5, 1.5, 400, 404, 429, 1e-7, 1e21, 2 ** 53),
  name,
);

const parsed = (bytes) => {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return {};
  }
};
const responses = stated("response", "formats", "vendors", "field-errors", "usual-names", "headers").map(writeResponse);
const partsOf = (value) => [
  value,
  ...(value && typeof value === "object" ? Object.values(value).flatMap(partsOf) : []),
];
const parts = responses.flatMap((it) => partsOf(parsed(bytesOf(it)))).filter((it) => typeof it === "object");
const value = fc.oneof(
  { arbitrary: scalar, weight: 3 },
  { arbitrary: fc.constantFrom(...parts), weight: 2 },
  fc.array(scalar, { maxLength: 2 }),
  fc.dictionary(name, scalar, { maxKeys: 3 }),
);

const renamed = (held, rename) =>
  Object.fromEntries(Object.entries(Object(held)).map(([key, member]) => [rename(key), member]));
const EDITS = [
  (_, other) => other,
  () => undefined,
  (held, other, key) => (Array.isArray(held) ? [...held, other] : { ...Object(held), [key]: other }),
  (held, other, key) => ({ [key]: other, ...Object(held) }),
  (held, other) => ({ ...Object(other), ...Object(held) }),
  (held, _, key) => ({ [key]: held }),
  (held) => [held],
  (held) => ({ ...renamed(held, (key) => key.toUpperCase()), ...renamed(held, (key) => key.replace(/_/g, "")) }),
];

function edited(document, [place, edit, other, key]) {
  // Half of the edits are to the body itself, whose members decide the format.
  const target = place % 2 ? 0 : (place / 2) % partsOf(document).length;
  let count = 0;
  const text = JSON.stringify(document, (_, held) => (count++ === target ? edit(held, other, key) : held));
  return JSON.parse(text ?? "null");
}

const HEADERS = {
  "Content-Type": ["application/problem+json", "Application/VND.API+json ;a", "application/x-amz-json-1.1", "\xff"],
  "Retry-After": ["3", " 0.0001", "1e3", "Sat, 31 Jan 2026 08:00:60 GMT", "sun feb  1 00:00:00 2026", "2\xa0"],
  "X-Ms-Retry-After-Ms": ["1.5", "1.", "9".repeat(16)],
  "X-Should-Retry": ["TRUE", "false", "1"],
  "X-Request-Id": ["r-1", "000", "\xe7\x95\x8c", "\xe9", `00-${"0".repeat(32)}-1`],
  "A-Req-Id": ["r-2"],
  "B-Req-Id": ["r-3"],
  "X-Error-Code": ["suite/PLAIN", "ORDER_NOT_FOUND", "a%20b/%E7%95%8C", "%FF", "a/b/c"],
  "X-Amzn-Errortype": ["a.b#C:d", "#", "A, B", "a#b#c"],
  "WWW-Authenticate": ['Bearer error="a\\"b", scope=s, error_uri=u', 'Basic a=="", bearer error = x,Other error=y'],
};
const header = fc
  .tuple(fc.constantFrom(...Object.entries(HEADERS)), fc.nat(), fc.nat(90), fc.constantFrom(...' \t,;"\\=%0-:\x85'))
  .map(([[key, texts], pick, at, stray]) => {
    const text = texts[pick % texts.length];
    return [key, at < text.length ? text.slice(0, at) + stray + text.slice(at + (pick % 2)) : text];
  });

// Without a date of its own, a response's delay would depend on when it is read.
const DATE = ["Date", "Sat, 31 Jan 2026 08:00:00 GMT"];

export const mutatedResponses = fc
  .tuple(
    fc.constantFrom(...responses),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...EDITS), value, name), { maxLength: 4 }),
    fc.array(header, { maxLength: 2 }),
    fc.constantFrom(400, 404, 429, 500, 600),
  )
  .map(([seed, edits, more, status]) => ({
    status: seed.status < 400 || edits.length > 3 ? status : seed.status,
    headers: [...seed.headers.filter(([key]) => key !== "Date"), DATE, ...more],
    body: Buffer.from(JSON.stringify(edits.reduce(edited, parsed(bytesOf(seed))))),
  }));

export const damagedResponses = damaged(fc.constantFrom(...responses.map(bytesOf))).map((bytes) => ({
  status: 400,
  headers: [],
  body: Buffer.from(bytes),
}));

const complete = completerFor(suiteDomains());
const status = fc.constantFrom(...stated("status", "rpc-status").map((it) => writeStatus(it, complete)));
// Protobuf reads two messages in a row as one, with the details of both.
export const damagedStatuses = damaged(fc.tuple(status, status).map((both) => Buffer.concat(both)));
