// Yoga's plugins, its mask and its log see each error as they always did. The boundary notes what was thrown on the
// way in, and puts its answer in the place of the masked error on the way out.

import { isCoded } from "../../core/model/tree.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { currentCorrelationId } from "../../transports/context.js";
import { REQUEST_ID, withCorrelationId } from "../../transports/correlation.js";
import { fetchExchange } from "../../transports/http/to-response.js";
import { type BoundaryOptions, checkNames, checkOptions } from "../../transports/options.js";
import {
  answerGraphQL,
  correlateOperation,
  type FormattedError,
  isGraphQLError,
  isMeantForCaller,
  unwrap,
} from "./answer.js";
import { errorsOf, mapErrors } from "./results.js";

interface Mask {
  readonly errorMessage: string;
  maskError(error: unknown, ...rest: unknown[]): object;
}

interface Failing {
  readonly error: unknown;
  setError(error: unknown): void;
}

/** The error before the mask: by the masked one, or by the path, which the two share. */
const unmasked = new WeakMap<object, { error: unknown; thrown: unknown }>();

function thrownBehind(error: unknown): unknown {
  const inner = unwrap(error);
  return inner !== error && isGraphQLError(inner) ? thrownBehind(inner) : inner;
}

function noteResult({ result }: { result: unknown }): void {
  for (const error of errorsOf(result)) {
    const thrown = thrownBehind(error);
    if (error.path) unmasked.set(error.path, { error, thrown });
    // Yoga would log a declared error as an unexpected one.
    if (error.path && isCoded(thrown) && !thrown.remote && thrown.status < 500) {
      Object.defineProperty(error, "originalError", { value: undefined });
    }
  }
}

function noteResults(payload: { result: unknown }): { onNext: typeof noteResult } {
  noteResult(payload);
  return { onNext: noteResult };
}

/** Has the mask note the errors that have no path, such as those of `context` and of plugins. */
function watchMask(mask: Mask): void {
  const { maskError } = mask;
  mask.maskError = (error, ...rest) => {
    const masked = maskError(error, ...rest);
    if (masked !== error) unmasked.set(masked, { error, thrown: thrownBehind(error) });
    return masked;
  };
}

function answered(stock: FormattedError, request: Request, id: string, options: BoundaryOptions<Request>) {
  const noted = unmasked.get(stock) ?? unmasked.get(stock.path ?? {});
  const { unexpected, http } = stock.extensions ?? {};
  const isOfOwnMask = noted && noted.error !== stock && !unexpected;
  const thrown = noted ? noted.thrown : thrownBehind(stock);
  if (isOfOwnMask || (!unexpected && isMeantForCaller(thrown, stock))) return stock;
  // Yoga gives a query or variables that it refuses a status of 400. A scalar's own error may stand behind them.
  if (!stock.path && propertyOrUndefined(http, "status") === 400) return stock;

  const answer = answerGraphQL(thrown, stock, fetchExchange(request, request, id), options);
  const extensions = { ...answer.extensions, http: http ?? (stock.path ? undefined : answer.http) };
  const [nodes, source, positions] = ["nodes", "source", "positions"].map((name) => propertyOrUndefined(stock, name));
  return Reflect.construct(stock.constructor, [
    answer.message,
    { nodes, source, positions, path: stock.path, extensions },
  ]);
}

/** A plugin that puts a boundary around GraphQL Yoga 5.13 or later. */
export function yogaBoundary(options: BoundaryOptions<Request> = {}): object {
  checkNames(options);
  checkOptions(options);
  const entered = new WeakMap<Request, { id: string; isOutermost: boolean }>();
  const enter = (request: Request) => {
    const isOutermost = !currentCorrelationId();
    const entry = entered.get(request) ?? { id: correlateOperation((name) => request.headers.get(name)), isOutermost };
    entered.set(request, entry);
    return entry;
  };
  let mask: Mask | undefined;
  const maskNow = ({ error, setError }: Failing) => mask && setError(mask.maskError(error, mask.errorMessage));

  return {
    instrumentation: {
      request: ({ request }: { request: Request }, run: () => unknown) => withCorrelationId(enter(request).id, run),
    },
    onYogaInit({ yoga }: { yoga: { maskedErrorsOpts?: Mask } }) {
      mask = yoga.maskedErrorsOpts;
      if (mask) watchMask(mask);
    },
    onPluginInit: (hooks: { registerContextErrorHandler(handler: typeof maskNow): void }) =>
      hooks.registerContextErrorHandler(maskNow),
    onExecute: () => ({ onExecuteDone: noteResults }),
    onSubscribe: () => ({ onSubscribeResult: noteResults, onSubscribeError: maskNow }),
    onResultProcess({
      request,
      result,
      setResult,
    }: {
      request: Request;
      result: unknown;
      setResult(to: unknown): void;
    }) {
      const { id } = enter(request);
      setResult(mapErrors(result, (error) => answered(error, request, id, options)));
    },
    onResponse({ request, response }: { request: Request; response: Response }) {
      const { id, isOutermost } = enter(request);
      try {
        if (isOutermost && !response.headers.has(REQUEST_ID)) response.headers.set(REQUEST_ID, id);
      } catch {
        // A plugin may answer with a redirect or a fetched response, whose headers are immutable.
      }
    },
  };
}
