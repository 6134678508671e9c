/** The part of `AsyncLocalStorage` that is used here. This file imports nothing, so that browsers can load it. */
export interface Context {
  getStore(): string | undefined;
  run<T>(correlationId: string | undefined, job: () => T): T;
}

type ContextClass = new () => Context;

// A registered symbol is the same in every copy of the package, so the copies share one context.
const CONTEXT: unique symbol = Symbol.for("errwire.correlation");

const realm: typeof globalThis & { [CONTEXT]?: Context; AsyncLocalStorage?: ContextClass } = globalThis;

/** The one context of the process. The first caller supplies its class. */
export function sharedContext(type: ContextClass): Context {
  realm[CONTEXT] ??= new type();
  return realm[CONTEXT];
}

/** The correlation ID of the request or job that is running, if there is one. */
export function currentCorrelationId(): string | undefined {
  return realm[CONTEXT]?.getStore();
}

const NO_CONTEXT: Context = { getStore: () => undefined, run: (_, job) => job() };

let opening: Promise<Context> | undefined;

/** The context for code that may not import from Node. A platform without async context gets one that holds nothing. */
export function openContext(): Context | Promise<Context> {
  if (realm[CONTEXT]) return realm[CONTEXT];
  // The name is put together so that no bundler tries to resolve it.
  const name = ["node", "async_hooks"].join(":");
  const builtin: { AsyncLocalStorage?: ContextClass } | undefined = realm.process?.getBuiltinModule?.(name);
  const type = builtin?.AsyncLocalStorage ?? realm.AsyncLocalStorage;
  if (type) return sharedContext(type);
  if (!realm.process?.versions?.node) return NO_CONTEXT;
  // Node has `getBuiltinModule` only from 20.16 on.
  opening ??= import(/* webpackIgnore: true */ /* @vite-ignore */ name).then(
    (hooks) => sharedContext(hooks.AsyncLocalStorage),
    () => NO_CONTEXT,
  );
  return opening;
}

/** Runs a job under a correlation ID: at once where the context is open, since each promise costs a request. */
export function runInContext<T>(id: string, job: () => Promise<T>): Promise<T> {
  const context = openContext();
  return "then" in context ? context.then((opened) => opened.run(id, job)) : context.run(id, job);
}
