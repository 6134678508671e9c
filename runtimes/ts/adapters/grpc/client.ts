import { InterceptingCall, type Interceptor, type StatusObject } from "@grpc/grpc-js";
import type { DecodeOptions } from "../../core/read/restore.js";
import { withCall } from "../../transports/call.js";
import { currentCorrelationId } from "../../transports/context.js";
import { REQUEST_ID } from "../../transports/correlation.js";
import { attachRestored } from "../../transports/stock-status.js";
import { runUnder } from "../node-context.js";
import { readServiceError } from "./service-error.js";

/**
 * Sends the current correlation ID on, and makes the restored error the `cause` of each failed call's own, where `find`
 * and `fromServiceError` take it from.
 */
export function clientInterceptor(options?: DecodeOptions): Interceptor {
  return (callOptions, nextCall) => {
    const id = currentCorrelationId();
    // Callbacks would otherwise run in the context of whichever request opened the connection.
    const resume = (job: () => void) => runUnder(id, job);
    const site = new Error();
    const inner = nextCall(callOptions);
    // Until the call starts, the peer is the channel's target, such as `dns:///orders:50051`.
    const target = inner.getPeer();
    const restore = (status: StatusObject) => {
      const host = callOptions.host ?? target.replace(/^(dns|ipv[46]):(\/\/[^/]*\/)?/, "");
      const call = { method: "POST", url: host + callOptions.method_definition.path, site };
      return attachRestored({ ...status }, withCall(readServiceError(status, options), call), call);
    };
    return new InterceptingCall(inner, {
      start(given, _, next) {
        // Callers share one Metadata between calls, so the ID goes into a copy.
        const metadata = given.clone();
        if (id && !metadata.get(REQUEST_ID).length) metadata.set(REQUEST_ID, id);
        next(metadata, {
          onReceiveMetadata: (headers, pass) => resume(() => pass(headers)),
          onReceiveMessage: (message, pass) => resume(() => pass(message)),
          onReceiveStatus: (status, pass) => resume(() => pass(status.code ? restore(status) : status)),
        });
      },
    });
  };
}
