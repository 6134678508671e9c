import { AsyncLocalStorage } from "node:async_hooks";
import { sharedContext } from "../transports/context.js";

/** Runs a job under a correlation ID, at once. Only Node's own adapters may import this. */
export function runUnder<T>(correlationId: string | undefined, job: () => T): T {
  return sharedContext(AsyncLocalStorage).run(correlationId, job);
}

/** Runs a handler under a correlation ID, and hands what it throws or rejects with to `fail`. */
export function guard(correlationId: string, handler: () => unknown, fail: (thrown: unknown) => void): void {
  runUnder(correlationId, () => {
    try {
      const result = handler();
      if (result && typeof result === "object" && "then" in result) Promise.resolve(result).catch(fail);
    } catch (thrown) {
      fail(thrown);
    }
  });
}

/** Guards the listeners of an emitter too. They would otherwise run in the context of its connection. */
export function guardEvents(correlationId: string, emitter: NodeJS.EventEmitter, fail: (thrown: unknown) => void) {
  const { emit } = emitter;
  emitter.emit = (...args) => {
    let heard = false;
    const deliver = () => {
      heard = emit.apply(emitter, args);
    };
    guard(correlationId, deliver, fail);
    return heard;
  };
}
