import type { Canned } from "./responses.js";

const PROBLEM = { "content-type": "application/problem+json" };
const problem = (is: string, body: object, gives: Canned["gives"]): Canned => ({
  is,
  status: 400,
  headers: PROBLEM,
  body,
  gives,
});
const rpc = (name: string, members: object) => ({ "@type": `type.googleapis.com/google.rpc.${name}`, ...members });

/** RFC 9457 and google.rpc.Status. */
export const STANDARD_RESPONSES: Canned[] = [
  problem(
    "a problem",
    {
      type: "https://example.com/no-credit",
      title: "No credit",
      detail: "It costs 50.",
      instance: "/pay/1",
      balance: 30,
    },
    {
      code: "https://example.com/no-credit",
      message: "It costs 50.",
      details: { balance: 30, instance: "/pay/1", title: "No credit" },
    },
  ),
  problem(
    "a problem without a type",
    { type: "about:blank", title: "Bad Request", status: 404 },
    { code: "BAD_REQUEST", status: 400 },
  ),
  problem("a problem of Spring", { title: "Invalid", properties: { limit: 7 } }, { details: { limit: 7 } }),
  problem(
    "a problem with paths as lists",
    { errors: [{ loc: ["items", 0, "sku"], msg: "Too long." }] },
    { violations: [{ field: "items[0].sku", description: "Too long." }] },
  ),
  problem("a problem with a number for its ID", { title: "Invalid", errorId: 4711 }, { correlation_id: "4711" }),
  problem("a problem with a negative delay", { title: "Busy", retry_after_ms: -1 }, { retry_after_ms: undefined }),
  problem(
    "a problem with empty members",
    { title: "Invalid", instance: "", errors: [], note: null },
    { details: undefined },
  ),
  problem("an empty problem", {}, { code: "BAD_REQUEST" }),
  problem(
    "a problem with members of the wrong type",
    { type: 7, title: [], detail: null, status: "400" },
    { code: "BAD_REQUEST" },
  ),
  problem(
    "a problem with pointers",
    {
      title: "Invalid",
      errors: [
        { pointer: "#/items/0/sku", detail: "Too long." },
        { pointer: "/a~1b/c d", detail: "Odd." },
      ],
    },
    { message: "Invalid" },
  ),
  problem(
    "a problem with invalid-params",
    { title: "Invalid", "invalid-params": [{ name: "age", reason: "Too low." }] },
    { violations: [{ field: "age", description: "Too low." }] },
  ),
  problem(
    "a problem of ASP.NET",
    {
      title: "Invalid",
      errors: { "$.items[0].sku": ["Too long.", "Unknown."] },
      traceId: "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01",
    },
    {
      violations: [
        { field: "items[0].sku", description: "Too long." },
        { field: "items[0].sku", description: "Unknown." },
      ],
    },
  ),
  problem(
    "a problem with several fields",
    { title: "Invalid", errors: { name: ["Empty."], age: "Too low." } },
    {
      message: "Invalid",
      violations: [
        { field: "name", description: "Empty." },
        { field: "age", description: "Too low." },
      ],
    },
  ),
  problem(
    "a problem with an all-zero trace ID",
    { title: "Invalid", traceId: "0".repeat(32) },
    { correlation_id: undefined },
  ),
  problem(
    "a problem with debug data",
    { title: "Broken", stackTrace: "at A.b()", exception: "NullPointer" },
    { context: { stackTrace: "at A.b()", exception: "NullPointer" }, details: undefined },
  ),
  problem(
    "a problem with a code, a delay and a link",
    {
      title: "Busy",
      code: 4711,
      retryable: true,
      retry_after: 1.5,
      documentation_url: "https://example.com/busy",
      request_id: "r-1",
    },
    { retry_after_ms: 1500 },
  ),
  {
    is: "a problem that is not labelled",
    status: 409,
    body: { title: "Taken", status: 409, detail: "Seat 4 is taken." },
    gives: { message: "Seat 4 is taken." },
  },
  {
    is: "a problem with an integer past 2^53",
    status: 409,
    headers: PROBLEM,
    body: '{"title":"Taken","id":9007199254740993,"__proto__":{"a":1}}',
    gives: { message: "Taken" },
  },

  {
    is: "a google.rpc.Status",
    status: 429,
    body: {
      error: {
        code: 429,
        message: "Quota exceeded.",
        status: "RESOURCE_EXHAUSTED",
        details: [
          rpc("ErrorInfo", { reason: "RATE", domain: "example.com", metadata: { limit: "10" } }),
          rpc("RetryInfo", { retryDelay: "1.0005s" }),
          rpc("QuotaFailure", { violations: [{ subject: "project:1", description: "Used up." }] }),
          rpc("DebugInfo", { detail: "bucket 7", stackEntries: ["a", "b"] }),
          rpc("Help", { links: [{ description: "Ask for more.", url: "https://example.com/quota" }] }),
          rpc("ResourceInfo", { resourceName: "bucket" }),
        ],
      },
    },
    gives: { category: "TooManyRequests", code: "RATE", retry_after_ms: 1001, hint: "Ask for more." },
  },
  {
    is: "a google.rpc.Status of a gateway",
    status: 403,
    body: {
      code: 7,
      message: "No.",
      details: [rpc("ErrorInfo", { reason: "ACCOUNT_LOCKED", domain: "billing", metadata: { account: "7" } })],
    },
    gives: { details: { account: 7 } },
  },
  {
    is: "a google.rpc.Status in a list",
    status: 400,
    body: [{ error: { code: 400, message: "No.", status: "FAILED_PRECONDITION" } }],
    gives: { category: "FailedPrecondition" },
  },
  {
    is: "a google.rpc.Status with broken details",
    status: 404,
    body: {
      code: 5,
      message: "No.",
      details: [7, null, {}, rpc("RetryInfo", { retryDelay: "soon" }), rpc("ErrorInfo", { reason: 7 })],
    },
    gives: { category: "NotFound" },
  },
  {
    is: "a google.rpc.Status with a list of reasons",
    status: 403,
    body: {
      error: {
        code: 403,
        message: "No.",
        status: "PERMISSION_DENIED",
        errors: [{ reason: "forbidden", domain: "global" }],
      },
    },
    gives: { code: "forbidden" },
  },
];
