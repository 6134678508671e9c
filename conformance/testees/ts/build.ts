import { readFileSync } from "node:fs";
import { wrap } from "errwire";
import type { ErrorNode, Occurrence } from "../../protocol.js";
import { type Generated, lookUp } from "./generated.js";
import { read } from "./payload.js";
import { nativeText, nativeValues } from "./values.js";

/** Builds a request's list of errors, and gives the first. */
export function build(nodes: readonly ErrorNode[], generated: Generated): unknown {
  const errors: unknown[] = Array(nodes.length);
  for (const [at, node] of [...nodes.entries()].reverse()) {
    const causes = (node.causes ?? []).map((place) => errors[place]);
    errors[at] = buildOne(node, causes, generated);
  }
  for (const [at, { causes: [place] = [] }] of nodes.entries()) {
    const error = errors[at];
    if (place !== undefined && place <= at && error instanceof Error) error.cause = errors[place];
  }
  return errors[0];
}

function buildOne(node: ErrorNode, causes: unknown[], generated: Generated): unknown {
  switch (node.kind) {
    case "declared": {
      const Declared = lookUp(generated.classes, `${node.domain}/${node.code}`);
      return new Declared(nativeValues(node.details ?? {}), occurrence(node, causes));
    }
    case "category": {
      const Category = lookUp(generated.classes, node.category);
      const { message, details, code, domain, status, retryable, hint, help_url: helpUrl, severity, visibility } = node;
      return new Category(message && nativeText(message), {
        ...occurrence(node, causes),
        ...{ code, domain, status, retryable, hint, helpUrl, severity, visibility },
        details: details && nativeValues(details),
      });
    }
    case "foreign":
      return new Error(nativeText(node.message), causes.length > 0 ? { cause: causes[0] } : {});
    case "group":
      return new AggregateError(causes, nativeText(node.message));
    case "system":
      return SYSTEM_FAILURES[node.failure]();
    case "wrap":
      return wrap(causes[0], node.operation, node.context && nativeValues(node.context));
    case "restored":
      return read(node.input, generated);
  }
}

function occurrence({ context, correlation_id, retry_after_ms, violations }: Occurrence, causes: unknown[]) {
  return {
    causes,
    context: context && nativeValues(context),
    correlationId: correlation_id,
    retryAfterMs: retry_after_ms,
    violations,
  };
}

const SYSTEM_FAILURES = {
  abort: () => AbortSignal.abort().reason,
  timeout: () => new DOMException("The operation was aborted due to timeout", "TimeoutError"),
  connection: () => Object.assign(new Error("connect ECONNREFUSED"), { code: "ECONNREFUSED", syscall: "connect" }),
  file() {
    try {
      return readFileSync(new URL("no-such-file", import.meta.url));
    } catch (error) {
      return error;
    }
  },
};
