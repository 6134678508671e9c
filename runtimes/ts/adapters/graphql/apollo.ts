import { propertyOrUndefined } from "../../core/model/walk.js";
import { currentCorrelationId, openContext } from "../../transports/context.js";
import { REQUEST_ID, withCorrelationId } from "../../transports/correlation.js";
import { type BoundaryOptions, checkNames, checkOptions } from "../../transports/options.js";
import {
  answerGraphQL,
  correlateOperation,
  type FormattedError,
  type GraphQLAnswer,
  isMeantForCaller,
  unwrap,
} from "./answer.js";

/** The part of Apollo's `HTTPGraphQLRequest` that is used. */
export interface ApolloRequest {
  readonly method: string;
  readonly headers: ReadonlyMap<string, string>;
}

interface ApolloResponse {
  status?: number;
  readonly headers: Map<string, string>;
}

interface ApolloServer {
  executeHTTPGraphQLRequest(call: never): Promise<ApolloResponse>;
}

interface Operation {
  readonly request: ApolloRequest;
  /** The answer to a failure outside the resolvers, such as that of the `context` function. */
  failed?: GraphQLAnswer["http"];
}

interface Operations {
  getStore(): Operation | undefined;
  run<T>(operation: Operation, job: () => T): T;
}

type Formatter = (formatted: FormattedError, error: unknown) => FormattedError;

/** Apollo's codes for a query or variables that it refuses. A scalar's own error may stand behind them. */
const OF_BAD_QUERY = ["GRAPHQL_PARSE_FAILED", "GRAPHQL_VALIDATION_FAILED", "BAD_USER_INPUT", "BAD_REQUEST"];

const NO_REQUEST: ApolloRequest = { method: "", headers: new Map() };

function formatterFor(options: BoundaryOptions<ApolloRequest>, current: () => Operation | undefined): Formatter {
  return (stock, error) => {
    const thrown = unwrap(error);
    const { stacktrace: _, ...extensions } = stock.extensions ?? {};
    const isBadQuery = !stock.path && OF_BAD_QUERY.includes(`${extensions.code}`);
    if (isBadQuery || isMeantForCaller(thrown, stock)) return { ...stock, extensions };

    const operation = current();
    const request = operation?.request ?? NO_REQUEST;
    const header = (name: string) => request.headers.get(name);
    const exchange = { request, method: request.method, header, correlationId: correlateOperation(header) };
    const { http, ...answer } = answerGraphQL(thrown, stock, exchange, options);
    if (operation && !stock.path) operation.failed = http;
    return { ...stock, ...answer };
  };
}

/** Puts a boundary around Apollo Server 5. It takes the server, since no plugin sees a failure of `context`. */
export function apolloBoundary(server: ApolloServer, options: BoundaryOptions<ApolloRequest> = {}): void {
  checkNames(options);
  checkOptions(options);
  const internals: { formatError?: Formatter } | undefined = Reflect.get(Object(server), "internals");
  if (!internals) throw new TypeError("errwire/graphql takes the server: apolloBoundary(new ApolloServer(…)).");

  // Apollo does not tell a formatter which request has failed.
  let operations: Operations | undefined;
  const format = formatterFor(options, () => operations?.getStore());
  const own = internals.formatError;
  internals.formatError = own ? (stock, error) => own(format(stock, error), error) : format;

  const execute = server.executeHTTPGraphQLRequest.bind(server);
  server.executeHTTPGraphQLRequest = async (call) => {
    const context = await openContext();
    operations ??= Reflect.construct(context.constructor, []) as Operations;
    const operation: Operation = { request: propertyOrUndefined(call, "httpGraphQLRequest") as ApolloRequest };
    const isOutermost = !currentCorrelationId();
    const id = correlateOperation((name) => operation.request.headers.get(name));
    const response = await operations.run(operation, () => withCorrelationId(id, () => execute(call)));

    const headers = { ...(isOutermost && { [REQUEST_ID]: id }) };
    if (operation.failed && response.status === 500) {
      response.status = operation.failed.status;
      Object.assign(headers, operation.failed.headers);
    }
    for (const [name, value] of Object.entries(headers))
      if (!response.headers.has(name)) response.headers.set(name, value);
    return response;
  };
}
