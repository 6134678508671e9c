import type { ApplicationError } from "../../core/application-error.js";
import { fromDescription } from "../../core/decode.js";
import type { DecodeOptions } from "../../core/restore.js";
import { isCoded } from "../../core/tree.js";
import { peek } from "../../core/walk.js";
import { toApplicationError } from "../../core/wrap.js";
import { withCall } from "../../transports/call.js";
import { readHttp } from "../../transports/http/from-http.js";
import { isGraphQLError } from "./answer.js";

/** Where a result, Apollo Client, urql and graphql-request keep the entries of `errors`. */
function entryOf(failure: unknown): unknown {
  const lists = [peek(failure, "errors"), peek(failure, "graphQLErrors"), peek(peek(failure, "response"), "errors")];
  const first = lists.map((list) => Array.isArray(list) && list[0]).find(Boolean);
  const isEntry = (value: unknown) => isGraphQLError(value) || !(value instanceof Error);
  return [first, failure].find((value) => isEntry(value) && typeof peek(value, "message") === "string");
}

/** Restores one entry of `errors`, or the first of a result or of a GraphQL client's error. It never throws. */
export function fromGraphQL(failure: unknown, options?: DecodeOptions): ApplicationError {
  if (isCoded(failure)) return failure;
  const site = new Error();
  const entry = entryOf(failure);
  const extensions = peek(entry, "extensions");
  const stock = entry && { category: "Unknown", code: peek(extensions, "code"), message: peek(entry, "message") };
  const description = peek(extensions, "errwire") ?? stock;
  if (description) return withCall(fromDescription(description, options), { site });

  const response = peek(failure, "response");
  const status = peek(response, "status");
  if (typeof status !== "number") return toApplicationError(peek(failure, "networkError") ?? failure);
  const body = peek(failure, "bodyText") ?? peek(response, "body");
  return readHttp({ status, headers: Object(peek(response, "headers")), body }, site, options);
}
