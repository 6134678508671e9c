const NAMES: Readonly<Record<number, string>> = {
  400: "BAD_REQUEST",
  401: "UNAUTHORIZED",
  402: "PAYMENT_REQUIRED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  405: "METHOD_NOT_SUPPORTED",
  408: "TIMEOUT",
  409: "CONFLICT",
  412: "PRECONDITION_FAILED",
  413: "PAYLOAD_TOO_LARGE",
  415: "UNSUPPORTED_MEDIA_TYPE",
  422: "UNPROCESSABLE_CONTENT",
  428: "PRECONDITION_REQUIRED",
  429: "TOO_MANY_REQUESTS",
  499: "CLIENT_CLOSED_REQUEST",
  500: "INTERNAL_SERVER_ERROR",
  501: "NOT_IMPLEMENTED",
  502: "BAD_GATEWAY",
  503: "SERVICE_UNAVAILABLE",
  504: "GATEWAY_TIMEOUT",
};

/** JSON-RPC's numbers for an invalid request and for an internal error. */
const INVALID_REQUEST = -32600;
const INTERNAL_ERROR = -32603;

export function statusOfCode(name: string): number | undefined {
  if (name === "PARSE_ERROR") return 400;
  return Number(Object.keys(NAMES).find((status) => NAMES[Number(status)] === name)) || undefined;
}

/** tRPC's code for a status, or for the status's class where it has none. */
export function codeOfStatus(status: number): { name: string; number: number } {
  const name = NAMES[status];
  if (!name) return codeOfStatus(status < 500 ? 400 : 500);
  if (status >= 500) return { name, number: INTERNAL_ERROR };
  return { name, number: status === 400 ? INVALID_REQUEST : -32000 - (status - 400) };
}
