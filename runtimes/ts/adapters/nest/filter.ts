// Nest runs one filter for a failure: the first that takes it. A filter of errwire's would hide the service's own, or
// be hidden by Sentry's. So the boundary takes the place of Nest's last resort, which those reach with `super.catch`.

import { isErrorStatus } from "../../core/model/category.js";
import { isCoded } from "../../core/model/tree.js";
import { propertyOrUndefined } from "../../core/model/walk.js";

interface Host {
  getType(): string;
  getArgs(): unknown[];
}

interface HttpAdapter {
  isHeadersSent(response: unknown): boolean;
}

/** `BaseExceptionFilter`. */
interface BaseFilter {
  readonly applicationRef?: HttpAdapter;
  readonly httpAdapterHost?: { readonly httpAdapter?: HttpAdapter };
  catch(thrown: unknown, host: Host): unknown;
  handleUnknownError(thrown: unknown, host: Host, adapter: object): unknown;
}

/** `honoursStatus` says whether Nest would have answered with the thrown value's own status. */
export type Answerer = (thrown: unknown, args: unknown[], honoursStatus: boolean) => void;

/** By the app's HTTP adapter. An app without a boundary behaves as before. */
const answerers = new WeakMap<object, Answerer>();
const replaced = new WeakSet<object>();

function catchWith(answer: Answerer, filter: BaseFilter, adapter: HttpAdapter, thrown: unknown, host: Host): unknown {
  const isHttpException = typeof propertyOrUndefined(thrown, "getStatus") === "function";
  const isCallersFault = isCoded(thrown) && !thrown.remote && thrown.status < 500;
  if (isHttpException || (isCallersFault && !adapter.isHeadersSent(host.getArgs()[1])))
    return answer(thrown, host.getArgs(), false);
  // Nest writes its log line here, and a subclass may do more.
  const standIn = Object.assign(Object.create(adapter), {
    isHeadersSent: () => false,
    reply: (_response: unknown, _body: unknown, status: number) => answer(thrown, host.getArgs(), status !== 500),
  });
  return filter.handleUnknownError(thrown, host, standIn);
}

/** `handler` is any of Nest's `ExceptionsHandler`s, whose parent class is `BaseExceptionFilter`. */
export function replaceLastResort(handler: object, httpAdapter: object, answerer: Answerer): void {
  answerers.set(httpAdapter, answerer);
  const base: BaseFilter = Object.getPrototypeOf(Object.getPrototypeOf(handler));
  if (replaced.has(base)) return;
  replaced.add(base);
  const stock = base.catch;
  base.catch = function (thrown, host) {
    const adapter = this.applicationRef ?? this.httpAdapterHost?.httpAdapter;
    const answer = adapter && host.getType() === "http" && answerers.get(adapter);
    // An `HttpException` can be a redirect.
    const isNoFailure =
      typeof propertyOrUndefined(thrown, "getStatus") === "function" &&
      !isErrorStatus(propertyOrUndefined(thrown, "status"));
    return answer && !isNoFailure ? catchWith(answer, this, adapter, thrown, host) : stock.call(this, thrown, host);
  };
}
