import { gzipSync } from "node:zlib";

/** A response of a server that is not errwire's, or of a proxy in front of one. */
export interface Canned {
  is: string;
  status: number;
  headers?: Record<string, string | string[]>;
  body?: unknown;
  /** What docs/reference/boundaries.md asks of the restored error. The rest only has to be the same in every language. */
  gives: Record<string, unknown>;
}

const HTML = { "content-type": "text/html" };
const GZIP = { "content-encoding": "gzip" };
const MIB = 2 ** 20;

const LOCKED = {
  category: "Forbidden",
  status: 403,
  domain: "billing",
  code: "ACCOUNT_LOCKED",
  message: "Locked.",
  retryable: false,
  details: { account: 7 },
};
const PIP = {
  type: null,
  category: "NotFound",
  status: 404,
  code: "NO_ITEM",
  message: "No item.",
  details: { id: "7" },
  cause: "no row",
  stack_trace: null,
};
const padded = (bytes: number) => JSON.stringify(LOCKED).padEnd(bytes);

const delay = (value: string, ms: number | undefined): Canned => ({
  is: `Retry-After: ${value}`,
  status: 503,
  headers: { "retry-after": value, date: "Sat, 31 Jan 2026 08:00:00 GMT" },
  gives: { category: "Unavailable", retry_after_ms: ms },
});

export const RESPONSES: Canned[] = [
  {
    is: "the native form under an odd Content-Type",
    status: 403,
    headers: { "content-type": "Application/JSON; Charset=UTF-8" },
    body: LOCKED,
    gives: LOCKED,
  },
  {
    is: "the native form behind a byte-order mark, as text",
    status: 403,
    headers: { "content-type": "text/plain" },
    body: `\ufeff${JSON.stringify(LOCKED)}`,
    gives: LOCKED,
  },
  { is: "the native form under a proxy's status", status: 502, body: LOCKED, gives: { status: 403 } },
  {
    is: "the native form with details that do not fit",
    status: 403,
    body: { ...LOCKED, details: { account: "seven" } },
    gives: { details: { account: "seven" } },
  },
  {
    is: "the native form with members of the wrong type",
    status: 403,
    body: { ...LOCKED, status: "403", hint: 7 },
    gives: { code: "ACCOUNT_LOCKED" },
  },
  {
    is: "the native form with headers that say otherwise",
    status: 403,
    headers: { "x-error-code": "other/CODE", "x-request-id": "header", "retry-after": "9" },
    body: { ...LOCKED, correlation_id: "body", retry_after_ms: 0 },
    gives: { ...LOCKED, correlation_id: "body", retry_after_ms: 0 },
  },
  {
    is: "a Pip.Services 3 description",
    status: 404,
    body: { ...PIP, correlation_id: "c-1" },
    gives: { code: "NO_ITEM", correlation_id: "c-1", cause: "no row" },
  },
  {
    is: "a Pip.Services 4 description",
    status: 404,
    headers: { "x-request-id": "header" },
    body: { ...PIP, trace_id: "t-1" },
    gives: { correlation_id: "t-1" },
  },
  {
    is: "a Pip.Services description with nulls, under another status",
    status: 500,
    headers: { "x-request-id": "header" },
    body: { ...PIP, correlation_id: null, code: null },
    gives: { category: "NotFound", correlation_id: "header" },
  },
  {
    is: "a Pip.Services description of a declared code",
    status: 403,
    body: { ...PIP, category: "Unauthorized", code: "ACCOUNT_LOCKED", details: { account: "7" } },
    gives: { category: "Forbidden", domain: "billing", details: { account: 7 } },
  },
  {
    is: "a category that is not Pip.Services'",
    status: 400,
    body: { category: "VALIDATION_ERROR" },
    gives: { category: "BadRequest" },
  },

  {
    is: "a proxy's page",
    status: 502,
    headers: HTML,
    body: "<h1>Bad Gateway</h1>",
    gives: { category: "FailedInvocation", context: { body: "<h1>Bad Gateway</h1>", content_type: "text/html" } },
  },
  {
    is: "a long page in other scripts",
    status: 503,
    headers: HTML,
    body: "界😀".repeat(600),
    gives: { context: { body: "界😀".repeat(256), content_type: "text/html" } },
  },
  {
    is: "a page in Latin-1",
    status: 500,
    headers: { "content-type": "text/html; charset=iso-8859-1" },
    body: Buffer.from("Störung", "latin1"),
    gives: { category: "Internal" },
  },
  { is: "a page of white space", status: 500, headers: HTML, body: " \n", gives: { category: "Internal" } },
  { is: "JSON that breaks off", status: 500, body: '{"category":"NotFound","retry', gives: { category: "Internal" } },
  ...["null", "[]", "{}", '"No."'].map(
    (body): Canned => ({ is: `the JSON ${body}`, status: 418, body, gives: { category: "BadRequest", status: 418 } }),
  ),
  { is: "a compressed body", status: 403, headers: GZIP, body: gzipSync(padded(0)), gives: LOCKED },
  {
    is: "a compressed body past 1 MiB",
    status: 403,
    headers: GZIP,
    body: gzipSync(padded(8 * MIB)),
    gives: { code: "FORBIDDEN" },
  },
  {
    is: "a declared code in a header, which its catalog completes",
    status: 429,
    headers: { "x-error-code": "billing/CARD_LIMIT_REACHED" },
    gives: { retry_after_ms: 30_000 },
  },
  { is: "a body of exactly 1 MiB", status: 403, body: padded(MIB), gives: LOCKED },
  {
    is: "a body past 1 MiB",
    status: 403,
    headers: { "x-error-code": "billing/LEDGER_BROKEN" },
    body: padded(MIB + 1),
    gives: { code: "LEDGER_BROKEN" },
  },
  {
    is: "JSON that is 100,000 deep",
    status: 500,
    body: "[".repeat(100_000) + "]".repeat(100_000),
    gives: { category: "Internal" },
  },
  {
    is: "details that are 40 deep",
    status: 403,
    body: JSON.stringify(LOCKED).replace("7", `${"[".repeat(40)}${"]".repeat(40)}`),
    gives: { code: "FORBIDDEN" },
  },

  {
    is: "nothing but headers",
    status: 409,
    headers: { "x-error-code": "a%20b/%E7%95%8C", "x-correlation-id": "c-1" },
    gives: { domain: "a b", code: "界", correlation_id: "c-1" },
  },
  ...["a/b/c", "%zz", "%FF", "/CODE", "a/", "free text", ["A", "B"]].map(
    (value): Canned => ({
      is: `the odd X-Error-Code ${value}`,
      status: 409,
      headers: { "x-error-code": value },
      gives: { category: "Conflict" },
    }),
  ),
  ...["x".repeat(200), "0".repeat(32), ["a", "b"]].map(
    (value): Canned => ({
      is: `the odd X-Request-Id ${value.slice(0, 9)}`,
      status: 409,
      headers: { "x-request-id": value },
      gives: { category: "Conflict" },
    }),
  ),
  ...(["utf8", "latin1"] as const).map(
    (encoding): Canned => ({
      is: `an X-Request-Id in ${encoding}`,
      status: 409,
      headers: { "x-request-id": Buffer.from("café", encoding).toString("latin1") },
      gives: { correlation_id: "café" },
    }),
  ),
  {
    is: "a vendor's error with the vendor's headers",
    status: 403,
    headers: { "acme-request-id": "r-1", "retry-after-ms": "350", "x-should-retry": "false" },
    body: { error: { code: "ACCOUNT_LOCKED", message: "Locked.", account: 7 } },
    gives: { ...LOCKED, correlation_id: "r-1", retry_after_ms: 350 },
  },
  {
    is: "a header that names another code than the body",
    status: 404,
    headers: { "x-error-code": "shop/OTHER" },
    body: PIP,
    gives: { code: "NO_ITEM", domain: undefined },
  },
  { is: "a status past 599", status: 600, gives: { category: "Unknown", status: 500 } },
  delay("120", 120_000),
  delay("0", 0),
  delay("1.5", 1500),
  delay("Sat, 31 Jan 2026 08:01:00 GMT", 60_000),
  delay("Saturday, 31-Jan-26 08:01:00 GMT", 60_000),
  delay("Sat Jan 31 08:01:00 2026", 60_000),
  delay("Sat, 31 Jan 2026 07:00:00 GMT", 0),
  ...["-1", "soon", "1e3", "9".repeat(30)].map((value) => delay(value, undefined)),
];
