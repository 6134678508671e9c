import type { ApplicationError } from "../../core/errors/application-error.js";
import { toApplicationError } from "../../core/errors/wrap.js";
import { isCoded } from "../../core/model/tree.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { fromDescription } from "../../core/read/decode.js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { withCall } from "../../transports/call.js";
import { readHttp } from "../../transports/http/from-http.js";
import { isGraphQLError } from "./answer.js";

/** Where a result, Apollo Client, urql and graphql-request keep the entries of `errors`. */
function entryOf(failure: unknown): unknown {
  const lists = [
    propertyOrUndefined(failure, "errors"),
    propertyOrUndefined(failure, "graphQLErrors"),
    propertyOrUndefined(propertyOrUndefined(failure, "response"), "errors"),
  ];
  const first = lists.map((list) => Array.isArray(list) && list[0]).find(Boolean);
  const isEntry = (value: unknown) => isGraphQLError(value) || !(value instanceof Error);
  return [first, failure].find((value) => isEntry(value) && typeof propertyOrUndefined(value, "message") === "string");
}

/** Restores one entry of `errors`, or the first of a result or of a GraphQL client's error. It never throws. */
export function fromGraphQL(failure: unknown, options?: DecodeOptions): ApplicationError {
  if (isCoded(failure)) return failure;
  const site = new Error();
  const entry = entryOf(failure);
  const extensions = propertyOrUndefined(entry, "extensions");
  const stock = entry && {
    category: "Unknown",
    code: propertyOrUndefined(extensions, "code"),
    message: propertyOrUndefined(entry, "message"),
  };
  const description = propertyOrUndefined(extensions, "errwire") ?? stock;
  if (description) return withCall(fromDescription(description, options), { site });

  const response = propertyOrUndefined(failure, "response");
  const status = propertyOrUndefined(response, "status");
  if (typeof status !== "number") return toApplicationError(propertyOrUndefined(failure, "networkError") ?? failure);
  const body = propertyOrUndefined(failure, "bodyText") ?? propertyOrUndefined(response, "body");
  return readHttp({ status, headers: Object(propertyOrUndefined(response, "headers")), body }, site, options);
}
