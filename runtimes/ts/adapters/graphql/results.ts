import { propertyOrUndefined } from "../../core/model/walk.js";
import type { FormattedError } from "./answer.js";

type Replace = (error: FormattedError) => FormattedError;

export function errorsOf(result: unknown): FormattedError[] {
  const errors = propertyOrUndefined(result, "errors");
  return Array.isArray(errors) ? errors : [];
}

/** A generator would not pass `return` on while it waits, and the subscription would then outlive its caller. */
function mapStream(stream: AsyncIterable<unknown>, replace: Replace): AsyncIterable<unknown> {
  const source = stream[Symbol.asyncIterator]();
  const mapped: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => mapped,
    next: () => source.next().then((step) => (step.done ? step : { value: mapErrors(step.value, replace) })),
    return: async (value) => (await source.return?.(value)) ?? { done: true, value },
  };
  return mapped;
}

/** A result with its errors replaced. It may be a batch, a subscription, or one that `@defer` sends in parts. */
export function mapErrors(result: unknown, replace: Replace): unknown {
  if (Array.isArray(result)) return result.map((part) => mapErrors(part, replace));
  if (propertyOrUndefined(result, Symbol.asyncIterator)) return mapStream(Object(result), replace);
  const errors = errorsOf(result);
  const incremental = propertyOrUndefined(result, "incremental");
  if (!errors.length && !incremental) return result;
  return {
    ...Object(result),
    ...(errors.length > 0 && { errors: errors.map(replace) }),
    ...(!!incremental && { incremental: mapErrors(incremental, replace) }),
  };
}
