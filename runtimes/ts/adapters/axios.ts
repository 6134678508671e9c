import type { ApplicationError } from "../core/errors/application-error.js";
import { toApplicationError } from "../core/errors/wrap.js";
import { copyWith } from "../core/model/copy.js";
import { isCoded } from "../core/model/tree.js";
import { propertyOrUndefined } from "../core/model/walk.js";
import type { DecodeOptions } from "../core/read/restore.js";
import { withCall } from "../transports/call.js";
import { callOf, fromClientError } from "../transports/client-error.js";
import { currentCorrelationId } from "../transports/context.js";
import { REQUEST_ID } from "../transports/correlation.js";
import { checkNames } from "../transports/options.js";

interface RequestConfig {
  readonly headers: { set(name: string, value: string, rewrite: boolean): unknown };
}

/** The part of an axios instance that is used. */
interface Axios {
  readonly interceptors: {
    readonly request: { use(prepare: never): unknown };
    readonly response: { use(onFulfilled: null, onRejected: (thrown: unknown) => never): unknown };
  };
}

/** What `isAxiosError`, `isCancel`, and the interceptors that retry or log in again read. */
const AXIOS_MEMBERS = ["isAxiosError", "__CANCEL__", "config", "request", "response"];

function sendId(config: RequestConfig): RequestConfig {
  const id = currentCorrelationId();
  if (id) config.headers.set(REQUEST_ID, id, false);
  return config;
}

function restored(thrown: unknown, options: DecodeOptions): ApplicationError {
  // axios has the caller's frames only once its interceptors are done, and here they are still among the async ones.
  const site = new Error();
  const error = fromClientError(thrown, site, options) ?? withCall(toApplicationError(thrown), callOf(thrown));
  const correlationId = currentCorrelationId();
  return correlationId && !error.correlationId && !error.remote ? copyWith(error, { correlationId }) : error;
}

/**
 * Has an axios instance send the current correlation ID on, and reject with an errwire error: the restored one for a
 * failed response, and one of the right category for a network failure, a time-out or an abort.
 */
export function install<Instance extends Axios>(instance: Instance, options: DecodeOptions = {}): Instance {
  checkNames(options);
  if (!propertyOrUndefined(instance, "interceptors"))
    throw new TypeError("errwire/axios takes an instance: install(axios.create()).");
  instance.interceptors.request.use(sendId as never);
  instance.interceptors.response.use(null, (thrown) => {
    // An interceptor that repeats a call passes the second failure through here twice.
    if (isCoded(thrown) || propertyOrUndefined(thrown, "isAxiosError") !== true) throw thrown;
    const error = restored(thrown, options);
    // Not enumerable, since they hold the request's credentials.
    for (const name of AXIOS_MEMBERS) {
      Object.defineProperty(error, name, {
        value: propertyOrUndefined(thrown, name),
        writable: true,
        configurable: true,
      });
    }
    throw error;
  });
  return instance;
}
