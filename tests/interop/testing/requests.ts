import type { Plan } from "./peer.js";

export interface Scenario {
  /** What every server does. */
  does: string;
  plan?: Plan;
  audience?: "internal";
  method?: string;
  query?: string;
  /** In place of `x-request-id: req-1`, where they are about correlation. */
  ids?: Record<string, string | string[]>;
  headers?: Record<string, string | string[]>;
  /** What docs/reference/boundaries.md asks of the answer over HTTP. The rest only has to be the same in every language. */
  answer: { status?: number; headers?: Record<string, string | undefined>; body?: unknown };
}

const PROBLEM = "application/problem+json";
const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const RANDOM = "<random 1>";

const relay = (description: object): Plan => ({
  do: "relay",
  text: JSON.stringify({ retryable: false, ...description }),
});
const partner = (more: object) =>
  relay({ category: "Conflict", status: 409, domain: "partner", code: "X", message: "m", ...more });

const accept = (value: string | string[], type: string): Scenario => ({
  does: `answers Accept ${JSON.stringify(value)} with ${type}`,
  headers: { accept: value },
  answer: { headers: { "content-type": type } },
});
const language = (value: string | string[], locale: string): Scenario => ({
  does: `answers Accept-Language ${JSON.stringify(value)} in ${locale}`,
  headers: { "accept-language": value },
  answer: { headers: { "content-language": locale, vary: "Accept, Accept-Language" } },
});
const correlates = (ids: Scenario["ids"], id: string, query = ""): Scenario => ({
  does: `takes ${id.slice(0, 40)} for the ID from ${JSON.stringify(ids).slice(0, 90)}${query}`,
  ids,
  query,
  answer: { headers: { "x-request-id": id }, body: { correlation_id: id } },
});

export const SCENARIOS: Scenario[] = [
  {
    does: "answers with a declared error",
    answer: {
      status: 402,
      headers: { "x-error-code": "billing/PAYMENT_DECLINED", "cache-control": "no-store", "content-language": "en" },
    },
  },
  {
    does: "gives the internal audience its causes",
    audience: "internal",
    answer: { body: { causes: [{ status: 403 }] } },
  },
  {
    does: "gives the internal audience a problem, untranslated",
    audience: "internal",
    headers: { accept: PROBLEM, "accept-language": "de" },
    answer: {
      headers: { "content-language": undefined },
      body: { title: "Payment Required", error_type: "PaymentDeclinedError" },
    },
  },
  {
    does: "keeps the identity for HEAD",
    method: "HEAD",
    answer: { headers: { "x-error-code": "billing/PAYMENT_DECLINED" }, body: "" },
  },
  {
    does: "names the ID on success",
    plan: { do: "succeed" },
    answer: { status: 204, headers: { "x-request-id": "req-1" } },
  },
  { does: "hides a foreign error", plan: { do: "throw foreign" }, answer: { status: 500, body: { code: "UNKNOWN" } } },
  {
    does: "shows a foreign error to the internal audience",
    plan: { do: "throw foreign" },
    audience: "internal",
    answer: { body: { message: "row 7 is locked", visibility: "internal" } },
  },
  {
    does: "hides an internal error, and does not translate it",
    plan: { do: "break ledger" },
    headers: { "accept-language": "de" },
    answer: { headers: { "x-error-code": "DATA_LOSS", "content-language": undefined } },
  },
  {
    does: "challenges on its own 401",
    plan: { do: "raise", category: "Unauthorized", text: "Sign in." },
    answer: { status: 401, headers: { "www-authenticate": 'Bearer realm="api"' } },
  },
  ...[
    [0, "0"],
    [1, "1"],
    [1500, "2"],
  ].map(
    ([delay, seconds]: [number, string]): Scenario => ({
      does: `rounds a delay of ${delay} ms up`,
      plan: { do: "raise", category: "TooManyRequests", text: "Slow down.", delay },
      answer: { headers: { "retry-after": seconds }, body: { retry_after_ms: delay } },
    }),
  ),
  {
    does: "keeps free text out of the headers",
    plan: { do: "raise", category: "Conflict", text: "<b>界\r\n%", code: "a/b c\r\n界%" },
    answer: { headers: { "x-error-code": "a%2Fb%20c%0D%0A%E7%95%8C%25" }, body: { message: "<b>界\r\n%" } },
  },
  ...[512, 513].map(
    (length): Scenario => ({
      does: `${length > 512 ? "leaves out" : "names"} a code of ${length} characters`,
      plan: { do: "raise", category: "Conflict", text: "m", code: "C".repeat(length) },
      answer: { headers: { "x-error-code": length > 512 ? undefined : "C".repeat(length) } },
    }),
  ),
  ...["BadRequest", "FailedPrecondition", "TooManyRequests"].map(
    (category): Scenario => ({
      does: `lists the violations of ${category}`,
      plan: { do: "refuse", category },
      answer: { body: { violations: [{ field: "items[0].sku", code: "TOO_LONG" }] } },
    }),
  ),
  {
    does: "keeps a dependency's time-out to itself, but for its ID and its delay",
    plan: relay({
      category: "Timeout",
      status: 504,
      code: "SLOW",
      retryable: true,
      retry_after_ms: 2500,
      correlation_id: "theirs",
    }),
    answer: {
      status: 504,
      headers: { "x-request-id": "theirs", "retry-after": "3" },
      body: { code: "DOWNSTREAM_TIMEOUT", retryable: true },
    },
  },
  {
    does: "keeps a dependency's declared error to itself, untranslated",
    plan: relay({
      category: "Forbidden",
      status: 403,
      domain: "billing",
      code: "ACCOUNT_LOCKED",
      details: { account: 7 },
    }),
    headers: { "accept-language": "de" },
    answer: { status: 502, headers: { "content-language": undefined }, body: { code: "DOWNSTREAM_ERROR" } },
  },
  {
    does: "forwards a listed domain",
    plan: partner({ details: { a: [1, { z: null, b: 1e21 }], n: null } }),
    answer: { body: { domain: "partner" } },
  },
  { does: "forwards a hint without a link", plan: partner({ hint: "Wait." }), answer: { body: { hint: "Wait." } } },
  {
    does: "forwards an unknown category",
    plan: partner({ category: "Novel", status: 429 }),
    answer: { body: { category: "Novel" } },
  },
  {
    does: "hides a forwarded error that is internal",
    plan: partner({ visibility: "internal" }),
    answer: { body: { code: "CONFLICT" } },
  },
  {
    does: "names the request where the error's ID cannot be a header",
    plan: partner({ correlation_id: "a\nb" }),
    answer: { headers: { "x-request-id": "req-1" } },
  },
  ...[413, 418, 422, 425, 451, 477, 499, 509, 510, 599].map(
    (status): Scenario => ({
      does: `gives the problem of a ${status} a title`,
      plan: partner({ status }),
      headers: { accept: PROBLEM },
      answer: { status, body: { type: "about:blank", detail: "m" } },
    }),
  ),

  ...[
    PROBLEM,
    "APPLICATION/Problem+JSON",
    `application/json, ${PROBLEM}`,
    `*/*, ${PROBLEM};q=0.1`,
    `${PROBLEM} ; charset=utf-8`,
    ["text/html", PROBLEM],
  ].map((it) => accept(it, PROBLEM)),
  ...[
    "*/*",
    "text/html",
    "",
    `${PROBLEM};q=0`,
    `${PROBLEM}; Q=0.000`,
    `application/json, ${PROBLEM};q=0.9`,
    `${PROBLEM}x`,
  ].map((it) => accept(it, "application/json")),
  ...[
    `${PROBLEM};q=high`,
    `${PROBLEM};q=`,
    `${PROBLEM};q=-1`,
    `${PROBLEM};q=0, ${PROBLEM}`,
    `application/json;q=2, ${PROBLEM}`,
    `${PROBLEM};q = 0`,
  ].map(
    (value): Scenario => ({
      does: `makes the same of the odd Accept ${value}`,
      headers: { accept: value },
      answer: { status: 402 },
    }),
  ),

  ...["de", "DE-at", "fr, de;q=0.5", "en;q=0.4, de;q=0.5", "de, en", "pt, de;q=0.1", ["fr", "de"], ",, de ;q=0.3"].map(
    (it) => language(it, "de"),
  ),
  ...["fr", "*", "de;q=0", "en-GB, de", "pt", "", "constructor, __proto__"].map((it) => language(it, "en")),
  language("pt-br-x-rio", "pt-BR"),
  ...["*, de;q=0.5", "de;q=high", "de_DE", "de-AT, de;q=0", "de-", `${"fr,".repeat(200)}de`].map(
    (value): Scenario => ({
      does: `makes the same of the odd Accept-Language ${value.slice(0, 20)}`,
      headers: { "accept-language": value },
      answer: { status: 402 },
    }),
  ),

  correlates({}, RANDOM),
  correlates({ "x-request-id": "a", "x-correlation-id": "b" }, "a"),
  correlates({ "x-request-id": "", "x-correlation-id": "b", correlation_id: "c" }, "b"),
  correlates({ correlation_id: "c", trace_id: "d" }, "c"),
  correlates({ trace_id: "d" }, "d", "&correlation_id=e"),
  correlates({ "x-request-id": 'a "b" <c>, d%0A' }, 'a "b" <c>, d%0A'),
  correlates({ "x-request-id": "x".repeat(128) }, "x".repeat(128)),
  correlates({ "x-request-id": "y".repeat(129), "x-correlation-id": "b" }, RANDOM),
  correlates({ "x-request-id": "café" }, RANDOM),
  correlates({ "x-request-id": "a\tb" }, RANDOM),
  correlates({ traceparent: `00-${TRACE}-00f067aa0ba902b7-01` }, TRACE),
  correlates({ traceparent: `00-${"0".repeat(32)}-00f067aa0ba902b7-01` }, RANDOM),
  correlates({ traceparent: "nonsense" }, RANDOM),
  correlates({ traceparent: `00-${TRACE}-00f067aa0ba902b7-01` }, "e", "&trace_id=f&correlation_id=e"),
  correlates({}, "a b/c", "&correlation_id=a+b%2Fc"),
  correlates({}, "first", "&trace_id=first&trace_id=second"),
  correlates({}, "f", "&correlation_id=&trace_id=f"),
  correlates({}, RANDOM, "&correlation_id=a%0D%0Ab"),
  ...[
    { ids: { "x-request-id": ["a", "b"] } },
    { ids: { traceparent: `00-${TRACE.toUpperCase()}-00f067aa0ba902b7-01` } },
    { ids: { traceparent: `ff-${TRACE}-00f067aa0ba902b7-01` } },
    { ids: { traceparent: `01-${TRACE}-00f067aa0ba902b7-01-more` } },
    { ids: { traceparent: `00-${TRACE}-x` } },
    { ids: {}, query: "&correlation_id=%20a%20" },
    { ids: {}, query: "&correlation_id=%20" },
    { ids: {}, query: "&correlation_id=50%" },
    { ids: {}, query: "&correlation_id=a%2Fb+50%" },
    { ids: {}, query: "&correlation_id=a;b" },
    { ids: {}, query: "&correlation_id=&correlation_id=b" },
  ].map(
    (odd): Scenario => ({
      does: `makes the same of the odd ID ${JSON.stringify(odd)}`,
      ...odd,
      answer: { status: 402 },
    }),
  ),
];
