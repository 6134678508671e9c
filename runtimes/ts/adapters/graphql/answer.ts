// What the adapters of GraphQL servers share.

import { isCoded } from "../../core/model/tree.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { currentCorrelationId } from "../../transports/context.js";
import { broughtId, type HeaderReader, isCorrelationId, validOrNew } from "../../transports/correlation.js";
import type { Exchange } from "../../transports/exchange.js";
import { answerHttp } from "../../transports/http/answer.js";
import type { BoundaryOptions } from "../../transports/options.js";
import { textOf } from "../../transports/text-of.js";

/** An entry of a response's `errors`. */
export interface FormattedError {
  readonly message: string;
  readonly path?: readonly (string | number)[] | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | undefined;
}

export interface GraphQLAnswer {
  readonly message: string;
  readonly extensions: Record<string, unknown>;
  /** For a request that failed before any resolver ran. */
  readonly http: { readonly status: number; readonly headers: Record<string, string> };
}

/** graphql-js blames the server's result in these words, and quotes the value. */
const OF_BAD_RESULT =
  /^(\w+ cannot represent|Enum "\w+" cannot represent|Expected Iterable|Expected value of type|Abstract type|Runtime Object type)/;

export function isGraphQLError(value: unknown): boolean {
  return propertyOrUndefined(value, Symbol.toStringTag) === "GraphQLError";
}

/** What was thrown, out of the error that says where. */
export function unwrap(error: unknown): unknown {
  const inner = (isGraphQLError(error) && propertyOrUndefined(error, "originalError")) || error;
  return textOf(inner, "name") === "NonErrorThrown" ? propertyOrUndefined(inner, "thrownValue") : inner;
}

/** Whether a thrown value is an answer in itself: a `GraphQLError` of the service's own, or one about the query. */
export function isMeantForCaller(thrown: unknown, { path }: FormattedError): boolean {
  return isGraphQLError(thrown) && !(path && OF_BAD_RESULT.test(textOf(thrown, "message")));
}

/** The request's ID. An HTTP boundary around the server has chosen it already. */
export function correlateOperation(header: HeaderReader): string {
  return validOrNew([currentCorrelationId(), broughtId(header, "")].find(isCorrelationId));
}

export function answerGraphQL<R>(
  thrown: unknown,
  stock: FormattedError,
  exchange: Omit<Exchange<R>, "url">,
  options: BoundaryOptions<R>,
): GraphQLAnswer {
  const located = { ...exchange, url: stock.path?.join(".") ?? "" };
  const { description, status, headers } = answerHttp(thrown, located, { ...options, format: "native" });
  // Clients go on finding the server's own code for a failure that has none.
  const code = (!description.domain && !isCoded(thrown) && stock.extensions?.code) || description.code;
  const advice = ["www-authenticate", "retry-after"].flatMap((name) =>
    headers[name] ? [[name, `${headers[name]}`]] : [],
  );
  return {
    message: description.message ?? "",
    extensions: { code, errwire: description },
    http: { status, headers: Object.fromEntries(advice) },
  };
}
