import type { Entry } from "../../../catalog/model.js";

export const headers = {
  "X-Request-Id": {
    description: "The correlation ID, which ties the error to the service's logs.",
    required: true,
    schema: { type: "string", pattern: "^[ -~]{1,128}$" },
  },
  "X-Error-Code": {
    description: "The error's domain and code, with a slash between them, or the code alone where it has no domain.",
    schema: { type: "string", maxLength: 512 },
  },
  "Retry-After": {
    description: "How many seconds to wait before another try, where the error has a delay.",
    schema: { type: "integer", minimum: 0 },
  },
  "WWW-Authenticate": {
    description: "On status 401: how to authenticate.",
    schema: { type: "string" },
  },
  "Content-Language": {
    description: "The language of the message, where it has translations. Accept-Language chooses it.",
    schema: { type: "string" },
  },
};

/** The headers that a boundary sends with some declared errors or, where there are none, with any error. */
export function headerReferences(entries: readonly Entry[], translated: boolean): object {
  const may = (test: (entry: Entry) => boolean) => entries.length === 0 || entries.some(test);
  const sent: Record<keyof typeof headers, boolean> = {
    "X-Request-Id": true,
    "X-Error-Code": true,
    "Retry-After": may((entry) => entry.retryable || entry.retryAfterMs !== undefined),
    "WWW-Authenticate": may(({ status }) => status === 401),
    "Content-Language": translated,
  };
  return Object.fromEntries(
    Object.entries(sent).flatMap(([name, isSent]) =>
      isSent ? [[name, { $ref: `#/components/headers/${name}` }]] : [],
    ),
  );
}
